package dev.elmfix.syntax;

import java.util.List;

/**
 * The {@code module} line.
 *
 * @param effectTypes the types that an effect module's {@code where} clause names
 */
public record Header(
    Kind kind, Identifier name, List<Name> effectTypes, Exposing exposing, Span span)
    implements Node {
  /** The word before {@code module}, if any. */
  public enum Kind {
    PLAIN,
    PORT,
    EFFECT
  }
}
