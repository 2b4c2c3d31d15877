package dev.elmfix.semantic;

import dev.elmfix.syntax.Span;

/** A naming error that the compiler would stop at. */
public record Problem(Kind kind, String name, Span span) {
  /** What is wrong with the name. */
  public enum Kind {
    UNRESOLVED("would not be found"),
    AMBIGUOUS("would be ambiguous"),
    DEFINED_TWICE("would be defined twice"),
    NOT_EXPOSED("would be imported but not exposed"),
    NOT_DEFINED("would be exposed but not defined"),

    WRONG_MODULE_KIND("would have the wrong kind of header");

    private final String consequence;

    Kind(String consequence) {
      this.consequence = consequence;
    }
  }

  /** What stands before the name's last dot, or the empty string. */
  public String qualifier() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** What a fix that brings this problem would do. */
  public String asConsequence() {
    return "`" + name + "` " + kind.consequence;
  }
}
