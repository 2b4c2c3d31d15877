package dev.elmfix.syntax;

import java.util.Set;
import java.util.function.Consumer;

/** The classes of characters that names and operators are made of. */
public final class Characters {
  private static final Set<String> RESERVED =
      Set.of(
          "if",
          "then",
          "else",
          "case",
          "of",
          "let",
          "in",
          "type",
          "module",
          "where",
          "import",
          "exposing",
          "as",
          "port");

  private Characters() {}

  public static boolean isLower(int codePoint) {
    return codePoint < 128
        ? codePoint >= 'a' && codePoint <= 'z'
        : Character.getType(codePoint) == Character.LOWERCASE_LETTER;
  }

  static boolean isUpper(int codePoint) {
    if (codePoint < 128) {
      return codePoint >= 'A' && codePoint <= 'Z';
    }
    int type = Character.getType(codePoint);
    return type == Character.UPPERCASE_LETTER || type == Character.TITLECASE_LETTER;
  }

  /** Whether a name may go on with this character. */
  public static boolean isInner(int codePoint) {
    return codePoint < 128
        ? (codePoint >= 'a' && codePoint <= 'z')
            || (codePoint >= 'A' && codePoint <= 'Z')
            || isDigit(codePoint)
            || codePoint == '_'
        : Character.isLetter(codePoint);
  }

  public static boolean isDigit(int codePoint) {
    return codePoint >= '0' && codePoint <= '9';
  }

  public static boolean isOperator(char character) {
    return switch (character) {
      case '+', '-', '/', '*', '=', '.', '<', '>', ':', '&', '|', '^', '?', '%', '!' -> true;
      default -> false;
    };
  }

  public static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** Visits each run of the characters that names are made of. */
  public static void forEachWord(String text, Consumer<String> visitor) {
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length()
          || !(isInner(text.charAt(at)) || Character.isSurrogate(text.charAt(at)))) {
        if (at > start) {
          visitor.accept(text.substring(start, at));
        }
        start = at + 1;
      }
    }
  }

  /** Whether a text is upper-case names joined by dots. */
  public static boolean isModuleName(String text) {
    boolean atStart = true;
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (atStart ? !isUpper(codePoint) : (codePoint != '.' && !isInner(codePoint))) {
        return false;
      }
      atStart = codePoint == '.';
      at += Character.charCount(codePoint);
    }
    return !atStart;
  }
}
