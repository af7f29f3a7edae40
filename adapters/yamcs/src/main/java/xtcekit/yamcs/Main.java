package xtcekit.yamcs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import org.yamcs.events.EventProducerFactory;
import org.yamcs.utils.TimeEncoding;

/** Answers each line of standard input with a line of standard output. */
public final class Main {
    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private Main() {}

    /** Takes no arguments, or {@code --root CONTAINER}. */
    public static void main(String[] args) throws IOException {
        boolean namesRoot = args.length == 2 && args[0].equals("--root");
        if (args.length > 0 && !namesRoot) {
            System.err.println("Usage: run [--root CONTAINER]");
            System.exit(2);
        }

        // A database's scripts may print, and only replies belong on standard output.
        var replies = new PrintStream(System.out, true, UTF_8);
        System.setOut(System.err);

        TimeEncoding.setUp();
        // Scripts post events, which would otherwise need a server's archive.
        EventProducerFactory.setMockup(false);
        var adapter = new Adapter(namesRoot ? args[1] : null);
        var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            if (!line.isBlank()) {
                replies.println(GSON.toJson(adapter.answer(line)));
            }
        }
        System.exit(0);
    }
}
