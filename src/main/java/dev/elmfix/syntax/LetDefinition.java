package dev.elmfix.syntax;

import java.util.List;

/** What a {@code let} defines: a value or function, or the parts of a pattern. */
public sealed interface LetDefinition extends Node
    permits Declaration.Value, LetDefinition.Destructuring {
  Expr body();

  /** The names that it defines. */
  default List<Identifier> bindings() {
    return this instanceof Declaration.Value value
        ? List.of(value.name())
        : ((Destructuring) this).pattern().bindings();
  }

  /** Whether it has parameters, so that its body runs only when it is called. */
  default boolean isFunction() {
    return this instanceof Declaration.Value value && !value.parameters().isEmpty();
  }

  /** A definition such as {@code ( a, b ) = pair}. */
  record Destructuring(Pattern pattern, Expr body, Span span) implements LetDefinition {}
}
