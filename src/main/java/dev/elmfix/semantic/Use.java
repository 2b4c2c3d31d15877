package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;

/**
 * One mention of a top-level definition.
 *
 * @param owner the top-level declaration that it stands in
 */
public record Use(Name name, boolean inPattern, Declaration owner) implements Node {
  @Override
  public Span span() {
    return name.span();
  }
}
