package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.syntax.SourceText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Works out calls whose arguments are number or string literals. */
public final class ConstantFolding {
  private static final int MOST_STRINGS_JOINED = 100;
  private static final String TRIPLE_QUOTE = "\"\"\"";

  /** Up to this many digits, a decimal number survives being read and printed by JavaScript. */
  private static final int EXACT_DIGITS = 15;

  private ConstantFolding() {}

  public static @Nullable Simplification simplify(Term call) {
    Term last = call.last();
    Term result = null;
    if (call.parts.size() == 2 && last.kind == Kind.NUMBER) {
      result = ofNumber(call.standardName(), last);
    } else if (call.is("String.length", 1) && last.kind == Kind.STRING) {
      result = Term.integer(last.text.length());
    } else if (call.is("String.replace", 3)
        && call.part(1).kind == Kind.STRING
        && last.kind == Kind.STRING
        && !last.text.contains(call.part(1).text)
        // A literal may have other line ends in another checkout.
        && !call.part(1).text.contains("\r")) {
      result = last;
    }
    return result == null ? null : known(call, result);
  }

  static Simplification known(Term call, Term result) {
    return Simplification.of(
        call,
        "The result of this `" + call.head().text.replace("Basics.", "") + "` is already known",
        "Its arguments are spelled out, so writing the result saves the reader working it out.",
        result);
  }

  /** Joins string literals that {@code ++} has side by side on one line. */
  public static @Nullable Simplification joinStrings(Term append, SourceText text) {
    Term previous = append.part(1);
    if (previous.kind != Kind.STRING) {
      return null;
    }
    String quote = quoteOf(previous, text);
    StringBuilder joined = new StringBuilder(inside(previous, text));
    Term rest = append.last();
    int count = 1;
    while (rest != null && count < MOST_STRINGS_JOINED) {
      boolean continues = rest.is("++", 2) && rest.notation == Term.Notation.INFIX;
      Term next = continues ? rest.part(1) : rest;
      if (next.kind != Kind.STRING
          || text.line(previous.span().end()) != text.line(next.span().start())) {
        break;
      }
      // What may stand between single quotes means the same between triple ones.
      quote = quote.equals(TRIPLE_QUOTE) ? quote : quoteOf(next, text);
      joined.append(inside(next, text));
      count++;
      previous = next;
      rest = continues ? rest.last() : null;
    }
    if (count == 1) {
      return null;
    }
    Term string = string(quote + joined + quote);
    return Simplification.of(
        append,
        "These strings can be one string",
        "They stand side by side on one line, so `++` only makes them harder to read.",
        rest == null ? string : Term.call("++", string, rest));
  }

  private static @Nullable Term ofNumber(String function, Term number) {
    double value = number.number();
    if (Math.abs(value) > Integer.MAX_VALUE) {
      return null;
    }
    return switch (function) {
      case "Basics.round" -> rounded(value, Math.round(value));
      case "Basics.floor" -> Term.integer((long) Math.floor(value));
      case "Basics.ceiling" -> rounded(value, (long) Math.ceil(value));
      case "Basics.truncate" -> Term.integer((long) value);
      case "Basics.abs" -> withoutSign(number);
      case "Basics.negate" -> value < 0 ? withoutSign(number) : null;
      case "String.fromInt" -> string("\"" + (long) value + "\"");
      case "String.fromFloat" -> printed(number);
      default -> null;
    };
  }

  /** JavaScript rounds a small negative number up to -0. */
  private static @Nullable Term rounded(double value, long result) {
    return value < 0 && result == 0 ? null : Term.integer(result);
  }

  private static Term withoutSign(Term number) {
    String digits = number.text.startsWith("-") ? number.text.substring(1) : number.text;
    return Term.literal(Kind.NUMBER, digits, digits, null);
  }

  private static @Nullable Term printed(Term number) {
    double size = Math.abs(number.number());
    if (number.text.contains("x") || (size > 0 && size < 1e-6)) {
      return null;
    } else if (size == 0) {
      return string("\"0\"");
    }
    BigDecimal exact = new BigDecimal(number.text).stripTrailingZeros();
    return exact.precision() > EXACT_DIGITS ? null : string("\"" + exact.toPlainString() + "\"");
  }

  /** A string that is only going to be printed. */
  private static Term string(String spelling) {
    return Term.literal(Kind.STRING, spelling, spelling, null);
  }

  private static String quoteOf(Term string, SourceText text) {
    return text.content().startsWith(TRIPLE_QUOTE, string.expr().span().start())
        ? TRIPLE_QUOTE
        : "\"";
  }

  private static String inside(Term string, SourceText text) {
    String quote = quoteOf(string, text);
    String written = text.slice(string.expr());
    return written.substring(quote.length(), written.length() - quote.length());
  }
}
