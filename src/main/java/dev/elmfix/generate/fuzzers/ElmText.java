package dev.elmfix.generate.fuzzers;

import dev.elmfix.edit.NewImports;
import dev.elmfix.syntax.Characters;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypePrinter;

/** Small pieces of generated Elm. */
final class ElmText {
  private ElmText() {}

  /** A type for a message. */
  static String describe(Type type) {
    return TypePrinter.print(type, new NewImports()::spell);
  }

  /** An expression as an argument. */
  static String argument(String code) {
    return code.contains(" ") ? "(" + code + ")" : code;
  }

  static String capitalized(String name) {
    return withFirst(name, Character.toUpperCase(name.codePointAt(0)));
  }

  /** Some capitals, such as mathematical ones, have no lower case. */
  static String decapitalized(String name) {
    int first = Character.toLowerCase(name.codePointAt(0));
    return Characters.isLower(first) ? withFirst(name, first) : "a" + name;
  }

  private static String withFirst(String name, int first) {
    return Character.toString(first) + name.substring(name.offsetByCodePoints(0, 1));
  }
}
