package dev.elmfix.syntax;

/**
 * A number, character, string or shader.
 *
 * @param value a number or shader as written; a character or string with its escapes decoded
 */
public record Literal(Kind kind, String value, Span span) implements Expr {
  /** The sort of value. */
  public enum Kind {
    INT,
    FLOAT,
    CHAR,
    STRING,
    GLSL
  }
}
