package dev.elmfix.syntax;

import org.jspecify.annotations.Nullable;

/** A name where it is declared or listed, or a record field. It needs no resolving. */
public record Identifier(String text, Span span) implements Node {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identifier that && span.equals(that.span) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return 31 * span.hashCode() + text.hashCode();
  }
}
