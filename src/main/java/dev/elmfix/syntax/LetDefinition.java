package dev.elmfix.syntax;

/** What a {@code let} defines: a value or function, or the parts of a pattern. */
public sealed interface LetDefinition extends Node
    permits Declaration.Value, LetDefinition.Destructuring {
  Expr body();

  /** A definition such as {@code ( a, b ) = pair}. */
  record Destructuring(Pattern pattern, Expr body, Span span) implements LetDefinition {}
}
