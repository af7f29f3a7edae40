package xtcekit.yamcs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what Yamcs warns of, so that it goes out with the reply to the request that caused it. */
final class Warnings extends Handler {
    private final Set<String> messages = new LinkedHashSet<>();

    private Warnings() {}

    static Warnings listen() {
        var warnings = new Warnings();
        LogManager.getLogManager().reset();
        Logger.getLogger("").setLevel(Level.WARNING);
        Logger.getLogger("").addHandler(warnings);
        return warnings;
    }

    void add(String message) {
        messages.add(message);
    }

    List<String> take() {
        List<String> taken = List.copyOf(messages);
        messages.clear();
        return taken;
    }

    @Override
    public void publish(LogRecord entry) {
        Throwable thrown = entry.getThrown();
        add(entry.getMessage() + (thrown == null ? "" : ": " + thrown));
    }

    @Override
    public void flush() {
        // Nothing is buffered on its way elsewhere.
    }

    @Override
    public void close() {
        // Nothing is held open.
    }
}
