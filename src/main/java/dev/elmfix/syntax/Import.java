package dev.elmfix.syntax;

import java.util.Optional;

/** An import. */
public record Import(
    Identifier module, Optional<Identifier> alias, Optional<Exposing> exposing, Span span)
    implements Node {
  /** What qualified names start with: the alias, else the module's name. */
  public String qualifier() {
    return alias.orElse(module).text();
  }
}
