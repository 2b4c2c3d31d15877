package dev.elmfix.rules.simplify.rewrite;

/** A rewrite that cannot be used. The message is a sentence for the user. */
public final class RewriteException extends RuntimeException {
  private final String key;

  RewriteException(String key, String reason) {
    super(reason, null, false, false);
    this.key = key;
  }

  /** The setting at fault: {@code match} or {@code replace}. */
  public String key() {
    return key;
  }
}
