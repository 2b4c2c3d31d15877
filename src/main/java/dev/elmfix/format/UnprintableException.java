package dev.elmfix.format;

/** Gives up on a piece for which no layout is known to be right. */
final class UnprintableException extends RuntimeException {
  UnprintableException() {
    super(null, null, false, false);
  }
}
