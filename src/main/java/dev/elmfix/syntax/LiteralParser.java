package dev.elmfix.syntax;

/** Reads numbers, characters, strings and shaders. */
final class LiteralParser {
  private static final String TRIPLE_QUOTE = "\"\"\"";

  private LiteralParser() {}

  static boolean starts(char first) {
    return first == '"' || first == '\'' || Characters.isDigit(first);
  }

  static Literal literal(Cursor in) {
    return Characters.isDigit(in.peek()) ? number(in) : quoted(in);
  }

  static Literal shader(Cursor in) {
    int start = in.position;
    int close = in.text.indexOf("|]", start + "[glsl|".length());
    if (close < 0) {
      throw in.error("This shader is never closed with `|]`.");
    }
    in.position = close + 2;
    return new Literal(
        Literal.Kind.GLSL, in.text.substring(start, in.position), in.spanFrom(start));
  }

  private static Literal number(Cursor in) {
    int start = in.position;
    Literal.Kind kind = Literal.Kind.INT;
    if (in.accept("0x")) {
      digits(in, 16);
    } else {
      boolean zero = in.accept('0');
      if (!zero) {
        digits(in, 10);
      }
      if (in.accept('.')) {
        kind = Literal.Kind.FLOAT;
        digits(in, 10);
      }
      if ((!zero || kind == Literal.Kind.FLOAT) && (in.accept('e') || in.accept('E'))) {
        kind = Literal.Kind.FLOAT;
        if (in.peek() == '+' || in.peek() == '-') {
          in.position++;
        }
        digits(in, 10);
      }
    }
    // The compiler checks what follows an integer, but not what follows a float.
    if (kind == Literal.Kind.INT && Characters.isInner(in.codePointAt(in.position))) {
      throw new SyntaxException("This is not a number that Elm can read.", start);
    }
    return new Literal(kind, in.text.substring(start, in.position), in.spanFrom(start));
  }

  private static void digits(Cursor in, int radix) {
    int start = in.position;
    while (in.peek() < 128 && Character.digit(in.peek(), radix) >= 0) {
      in.position++;
    }
    if (in.position == start) {
      throw in.expected("a digit");
    }
  }

  private static Literal quoted(Cursor in) {
    int start = in.position;
    char quote = in.peek();
    boolean triple = in.accept(TRIPLE_QUOTE);
    if (!triple) {
      in.position++;
    }
    StringBuilder decoded = null;
    int plainStart = in.position;
    while (in.peek() != quote || (triple && !in.text.startsWith(TRIPLE_QUOTE, in.position))) {
      if (in.atEnd() || (!triple && in.peek() == '\n')) {
        throw new SyntaxException("This quote is never closed.", start);
      } else if (in.peek() == '\\') {
        decoded = decoded == null ? new StringBuilder() : decoded;
        decoded.append(in.text, plainStart, in.position).appendCodePoint(escape(in));
        plainStart = in.position;
      } else {
        in.position++;
      }
    }
    String rest = in.text.substring(plainStart, in.position);
    String value = decoded == null ? rest : decoded + rest;
    in.position += triple ? 3 : 1;
    if (quote == '\'' && value.codePointCount(0, value.length()) != 1) {
      throw new SyntaxException(
          "Single quotes hold exactly one character. Use double quotes for a string.", start);
    }
    return new Literal(
        quote == '"' ? Literal.Kind.STRING : Literal.Kind.CHAR, value, in.spanFrom(start));
  }

  private static int escape(Cursor in) {
    int start = in.position;
    int simple = "nrt\"'\\".indexOf(in.peek(1));
    if (simple >= 0) {
      in.position += 2;
      return "\n\r\t\"'\\".charAt(simple);
    }
    if (in.accept("\\u{")) {
      int first = in.position;
      digits(in, 16);
      int length = in.position - first;
      if (length >= 4 && length <= 6 && in.accept('}')) {
        int codePoint = Integer.parseInt(in.text, first, first + length, 16);
        if (codePoint <= Character.MAX_CODE_POINT) {
          return codePoint;
        }
      }
    }
    throw new SyntaxException(
        "Elm knows the escapes \\n, \\r, \\t, \\\", \\', \\\\ and \\u{00E9} with four to six digits, but not this one.",
        start);
  }
}
