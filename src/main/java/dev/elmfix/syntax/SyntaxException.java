package dev.elmfix.syntax;

/** Text that is not Elm. The message is a sentence for the user. */
public final class SyntaxException extends RuntimeException {
  private final int offset;

  SyntaxException(String message, int offset) {
    super(message, null, false, false);
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
