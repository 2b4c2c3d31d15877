package dev.elmfix.config;

/** The groups in which the built-in rules are listed for a reader. */
public enum Family {
  UNUSED("Unused code"),
  SIMPLIFYING("Simpler code"),
  CHANGES("Questions about a change"),
  COMPILING("Code that does not compile"),
  DEBUGGING("Debugging"),
  TYPES("Types and annotations"),
  IMPORTS("Imports and boundaries"),
  ARCHITECTURE("The Elm Architecture"),
  PORTS("Ports"),
  COMPLEXITY("Recursion and complexity"),
  DOCUMENTATION("Documentation"),
  ORDER("Order"),
  STYLE("Style");

  private final String title;

  Family(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
