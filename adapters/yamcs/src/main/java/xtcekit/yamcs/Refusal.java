package xtcekit.yamcs;

/** Why a request gets no answer: the protocol's {@code error} or {@code unsupported}. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final String key;

    private Refusal(String key, String reason) {
        super(reason);
        this.key = key;
    }

    static Refusal error(String reason) {
        return new Refusal("error", reason);
    }

    /** What Yamcs threw. Its server would log this, drop the packet or the command, and go on. */
    static Refusal error(Exception thrown) {
        return error(describe(thrown));
    }

    /** The first cause, on one line. Java's own exceptions keep their class, since their messages say little. */
    static String describe(Exception thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        boolean speaksForItself =
                cause.getMessage() != null && !cause.getClass().getName().startsWith("java.");
        String text = speaksForItself ? cause.getMessage() : cause.toString();
        return text.strip().replace('\n', ' ');
    }

    static Refusal unsupported(String reason) {
        return new Refusal("unsupported", reason);
    }

    String key() {
        return key;
    }
}
