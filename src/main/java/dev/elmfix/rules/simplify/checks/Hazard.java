package dev.elmfix.rules.simplify.checks;

/** Why a fix can change what a program does. The law tables name these in lower case. */
public enum Hazard {
  NAN("It gives another result if a number is NaN or infinite."),
  ROUNDING("It adds or multiplies in another order, which can round a Float differently."),
  ZERO("It can give 0 for -0 or the reverse, which `atan2` and division tell apart."),
  CHAR("It gives another result for a `Char` of two letters, such as `Char.toUpper 'ß'`."),
  OVERFLOW("It gives another result for a number that does not fit in 32 bits."),
  ORDER("It relies on the order in which the browser's sort compares items."),
  SEED("It changes which values a given seed produces."),
  ERROR("It changes the `Json.Decode.Error` value that a failure gives.");

  public final String sentence;

  Hazard(String sentence) {
    this.sentence = sentence;
  }

  /** Whether only a Float can bring it about. */
  public boolean needsFloat() {
    return this == NAN || this == ROUNDING || this == ZERO;
  }
}
