package dev.elmfix.rules.change;

import dev.elmfix.testing.Case;

/** Makes a review of one text, in which {@code [+…+]} is added and {@code [-…-]} removed. */
final class Diff {
  private static final String ADDED = "(?s)\\[\\+(.*?)\\+]";
  private static final String REMOVED = "(?s)\\[-(.*?)-]";

  private Diff() {}

  static Case of(String name, String code) {
    return Case.of(name, code.replaceAll(ADDED, "$1").replaceAll(REMOVED, ""))
        .since(code.replaceAll(ADDED, "").replaceAll(REMOVED, "$1"));
  }
}
