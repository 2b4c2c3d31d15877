package dev.elmfix.format;

import dev.elmfix.syntax.Literal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Spells numbers, characters and strings in their one normal way. */
final class Literals {
  private static final String TRIPLE_QUOTE = "\"\"\"";

  private Literals() {}

  static Box print(Literal literal, Trivia trivia) {
    return Box.text(
        switch (literal.kind()) {
          case INT, FLOAT -> number(literal);
          case CHAR, STRING -> quoted(trivia.written(literal.span()));
          case GLSL -> literal.value();
        });
  }

  private static String number(Literal literal) {
    String written = literal.value();
    if (literal.kind() == Literal.Kind.FLOAT) {
      return floating(written);
    }
    long value = integer(literal);
    if (!written.startsWith("0x")) {
      return written;
    }
    String digits = Long.toHexString(value).toUpperCase(Locale.ROOT);
    int width = 2;
    while (width < digits.length()) {
      width *= 2;
    }
    return "0x" + "0".repeat(width - digits.length()) + digits;
  }

  /** An integer's value. elm-format changes one that needs more than 64 bits. */
  static long integer(Literal literal) {
    try {
      return Long.decode(literal.value());
    } catch (NumberFormatException e) {
      throw new UnprintableException();
    }
  }

  private static String floating(String written) {
    BigDecimal value = shortest(Double.parseDouble(written));
    if (written.indexOf('e') < 0 && written.indexOf('E') < 0) {
      return withFraction(value);
    }
    int exponent = value.precision() - value.scale() - 1;
    return withFraction(value.scaleByPowerOfTen(-exponent)) + "e" + exponent;
  }

  /** The fewest digits that parse to the same number. Before Java 19, toString may give more. */
  private static BigDecimal shortest(double number) {
    if (Double.isInfinite(number)) {
      throw new UnprintableException();
    }
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_UP));
      if (rounded.doubleValue() == number) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  private static String withFraction(BigDecimal value) {
    return value.scale() > 0 ? value.toPlainString() : value.toPlainString() + ".0";
  }

  private static String quoted(String written) {
    String quote = written.startsWith(TRIPLE_QUOTE) ? TRIPLE_QUOTE : written.substring(0, 1);
    boolean triple = quote.length() > 1;
    StringBuilder out = new StringBuilder(quote);
    int quotes = 0;
    for (int at = quote.length(); at < written.length() - quote.length(); ) {
      int character = written.codePointAt(at);
      boolean escaped = character == '\\';
      if (!escaped) {
        at += Character.charCount(character);
      } else if (written.charAt(at + 1) == 'u') {
        int close = written.indexOf('}', at);
        character = Integer.parseInt(written, at + 3, close, 16);
        at = close + 1;
      } else {
        character = "\n\r\t\"'\\".charAt("nrt\"'\\".indexOf(written.charAt(at + 1)));
        at += 2;
      }
      if (triple && character == '"') {
        quotes++;
        continue;
      }
      out.append((quotes < 3 ? "\"" : "\\\"").repeat(quotes));
      quotes = 0;
      if (character == '\\' || character == quote.charAt(0)) {
        out.append('\\').appendCodePoint(character);
      } else if (character == '\n') {
        out.append(triple ? "\n" : "\\n");
      } else if (character == '\t') {
        out.append("\\t");
      } else if (isVisible(character, escaped)) {
        out.appendCodePoint(character);
      } else {
        String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
        out.append("\\u{").append("0".repeat(Math.max(0, 4 - digits.length())));
        out.append(digits).append('}');
      }
    }
    return out.append("\\\"".repeat(quotes)).append(quote).toString();
  }

  private static boolean isVisible(int character, boolean escaped) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> character == ' ';
      // elm-format may know a newer Unicode than this Java does.
      case Character.UNASSIGNED -> !escaped;
      default -> true;
    };
  }
}
