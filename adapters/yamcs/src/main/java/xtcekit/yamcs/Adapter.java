package xtcekit.yamcs;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.yamcs.YamcsVersion;

/** The operations of the protocol. */
final class Adapter {
    private static final List<String> CAPABILITIES =
            List.of("source", "calibration", "alarms", "switching", "decode", "encodeCommand");

    private final Warnings warnings = Warnings.listen();
    private final String defaultRoot;
    private Database database;
    private OfflineProcessor processor;

    /** With a null root, Yamcs chooses the container that packets start from. */
    Adapter(String defaultRoot) {
        this.defaultRoot = defaultRoot;
    }

    JsonObject answer(String line) throws IOException {
        var reply = new JsonObject();
        try {
            Request request = Request.parse(line);
            reply.add("id", request.json().get("id"));
            perform(request, reply);
        } catch (Refusal refusal) {
            reply.addProperty(refusal.key(), refusal.getMessage());
        }
        List<String> said = warnings.take();
        if (!said.isEmpty()) {
            reply.add("warnings", Values.toJson(said));
        }
        return reply;
    }

    private void perform(Request request, JsonObject reply) throws Refusal, IOException {
        String operation = request.readText("op");
        switch (operation) {
            case "hello" -> greet(reply);
            case "load" -> load(request, reply);
            case "reset" -> processor = null;
            case "decode" -> decode(request, reply);
            case "encodeCommand" -> encodeCommand(request, reply);
            default -> throw Refusal.unsupported("Yamcs has no operation " + operation);
        }
    }

    private static void greet(JsonObject reply) {
        reply.addProperty("protocol", 1);
        reply.addProperty("name", "Yamcs");
        reply.addProperty("version", YamcsVersion.VERSION);
        reply.add("capabilities", Values.toJson(CAPABILITIES));
        reply.addProperty("dialect", "yamcs");
    }

    private void load(Request request, JsonObject reply) throws Refusal, IOException {
        // A failed load must not leave the earlier database to answer in its place.
        database = null;
        processor = null;
        Database loaded = Database.load(request, defaultRoot);
        processor = OfflineProcessor.open(loaded.mdb(), warnings);
        database = loaded;
        if (loaded.root() != null) {
            reply.addProperty("root", loaded.root().getQualifiedName());
        }
    }

    private void decode(Request request, JsonObject reply) throws Refusal {
        byte[] packet = request.readBytes("bytes", HexFormat.of()::parseHex);
        requireProcessor();
        if (database.root() == null) {
            throw Refusal.error("Yamcs finds no root container: name one with --root");
        }
        processor.process(packet, database.root()).describe(database, reply);
    }

    private void encodeCommand(Request request, JsonObject reply) throws Refusal {
        String name = request.readText("name");
        var arguments = Values.toArguments(request.readObject("arguments").json());
        requireProcessor();
        byte[] bytes = processor.build(database.commands().find(name), arguments);
        reply.addProperty("bytes", HexFormat.of().formatHex(bytes));
    }

    private void requireProcessor() throws Refusal {
        if (database == null) {
            throw Refusal.error("no database is loaded");
        }
        if (processor == null) {
            processor = OfflineProcessor.open(database.mdb(), warnings);
        }
    }
}
