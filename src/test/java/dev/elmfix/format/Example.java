package dev.elmfix.format;

import java.util.Optional;

/** A rough piece and its formatted text. */
record Example(String name, Kind kind, String before, String docComment, String after) {
  enum Kind {
    DECLARATION,
    IMPORT,
    HEADER
  }

  static Example declaration(String name, String before, String after) {
    return new Example(name, Kind.DECLARATION, before.strip(), "", after.strip());
  }

  static Example importLine(String name, String before, String after) {
    return new Example(name, Kind.IMPORT, before.strip(), "", after.strip());
  }

  static Example header(String name, String before, String docComment, String after) {
    return new Example(name, Kind.HEADER, before.strip(), docComment.strip(), after.strip());
  }

  Optional<String> format(String text) {
    return switch (kind) {
      case DECLARATION -> Formatter.declaration(text);
      case IMPORT -> Formatter.importLine(text);
      case HEADER -> Formatter.header(text, docComment);
    };
  }

  /** A module that holds a text as this kind of piece. */
  String module(String text) {
    return switch (kind) {
      case DECLARATION -> "module M exposing (..)\n\n\n" + text + "\n";
      case IMPORT -> "module M exposing (..)\n\n" + text + "\n\n\nx = 1\n";
      case HEADER -> text + "\n\n" + docComment + "\n\n\nx = 1\n";
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
