package dev.elmfix.syntax;

/**
 * A use of a value, constructor, type or operator.
 *
 * @param qualifier what stands before the last dot, or the empty string
 * @param index the position among the names of its file, for tables indexed by name
 */
public record Name(String qualifier, String text, Span span, int index) implements Node {
  public boolean isQualified() {
    return !qualifier.isEmpty();
  }

  /** The name as the source spells it. */
  public String written() {
    return isQualified() ? qualifier + "." + text : text;
  }

  /** Whether this is {@code ==} or {@code /=}. */
  public boolean isEquality() {
    return text.equals("==") || text.equals("/=");
  }
}
