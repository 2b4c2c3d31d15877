package dev.elmfix.report;

import dev.elmfix.support.Words;

/** Colours for a terminal, or none. Whatever passes through here is made printable. */
public record Style(boolean isColoured) {
  public static final Style PLAIN = new Style(false);

  public String bold(String text) {
    return paint("1", text);
  }

  public String dim(String text) {
    return paint("2", text);
  }

  public String red(String text) {
    return paint("31", text);
  }

  public String green(String text) {
    return paint("32", text);
  }

  public String yellow(String text) {
    return paint("33", text);
  }

  public String cyan(String text) {
    return paint("36", text);
  }

  /** Swaps the colours of text that is painted already. */
  String inverted(String painted) {
    return isColoured ? "\033[7m" + painted : painted;
  }

  private String paint(String code, String text) {
    String safe = Words.printable(text);
    return isColoured ? "\033[" + code + "m" + safe + "\033[0m" : safe;
  }
}
