package dev.elmfix.semantic;

import dev.elmfix.syntax.Span;

/** A naming error that the compiler would stop at. */
public record Problem(Kind kind, String name, Span span) {
  /** What is wrong with the name. */
  public enum Kind {
    UNRESOLVED("is not defined or imported"),
    AMBIGUOUS("is ambiguous: several imports have it"),
    DEFINED_TWICE("is already defined"),
    NOT_EXPOSED("is not exposed in that form"),
    NOT_DEFINED("is exposed, but not defined in that form"),

    WRONG_MODULE_KIND("must be a `port module` if, and only if, it has a port");

    private final String complaint;

    Kind(String complaint) {
      this.complaint = complaint;
    }
  }

  /** What stands before the name's last dot, or the empty string. */
  public String qualifier() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** A sentence without a full stop. */
  public String message() {
    return "`" + name + "` " + kind.complaint;
  }
}
