package dev.elmfix.syntax;

/** A comment with its delimiters. A line comment ends before its line's CR or LF. */
public record Comment(Kind kind, Span span) implements Node {
  /** How a comment is delimited. */
  public enum Kind {
    LINE,
    BLOCK,
    DOC
  }
}
