package dev.elmfix.evaluate;

/** A problem with the tools or the tables, as opposed to a fault in a fix. */
final class CannotEvaluate extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CannotEvaluate(String message) {
    super(message);
  }

  CannotEvaluate(Exception cause) {
    super(cause.toString(), cause);
  }
}
