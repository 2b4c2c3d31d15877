package dev.elmfix.edit;

/** A replacement that cannot be written at its place. The message is a sentence for the user. */
public final class UnwritableException extends RuntimeException {
  /**
   * Whether it should not be written by hand either: it needs a name that is not at hand, or would
   * read worse.
   */
  public final boolean isNoImprovement;

  UnwritableException(String reason, boolean isNoImprovement) {
    super(reason, null, false, false);
    this.isNoImprovement = isNoImprovement;
  }
}
