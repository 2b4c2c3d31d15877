package dev.elmfix.edit;

/** A replacement that cannot be written at its place. The message is a sentence for the user. */
public final class UnwritableException extends RuntimeException {
  /** Whether the reason is that a module lacks a name. */
  public final boolean isNameMissing;

  UnwritableException(String reason, boolean isNameMissing) {
    super(reason, null, false, false);
    this.isNameMissing = isNameMissing;
  }
}
