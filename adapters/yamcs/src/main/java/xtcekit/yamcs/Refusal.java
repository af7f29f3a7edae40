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
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return error(cause.toString());
  }

  static Refusal unsupported(String reason) {
    return new Refusal("unsupported", reason);
  }

  String key() {
    return key;
  }
}
