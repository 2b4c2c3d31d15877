package dev.elmfix.support;

/** JSON that is malformed or has the wrong shape, and where. */
public final class JsonException extends RuntimeException {
  private final int offset;

  public JsonException(String message, int offset) {
    super(message, null, false, false);
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }

  /** The message with the file and line in front. */
  public String describe(String path, String text) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return path + ":" + line + ": " + getMessage();
  }
}
