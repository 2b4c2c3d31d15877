package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out comparisons whose result is known without running the program. */
public final class Comparisons {
  private static final Set<String> SIZES =
      Set.of("List.length", "String.length", "Array.length", "Set.size", "Dict.size");
  private static final int DEEPEST_RANGE = 8;

  /** The values that a number can have, NaN aside. */
  private record Range(double low, double high) {}

  private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private Comparisons() {}

  public static @Nullable Simplification simplify(Term comparison) {
    String operator = comparison.head().text;
    Term left = comparison.part(1);
    Term right = comparison.part(2);
    Integer order = order(left, right);
    if (order != null) {
      return known(comparison, satisfies(operator, order), "Both sides are constants.");
    } else if (left.equals(right)) {
      return known(comparison, satisfies(operator, 0), "Both sides are the same.")
          .unsafe(isConstant(left) ? null : Hazard.NAN, List.of(comparison.head()));
    } else if ((operator.equals("==") || operator.equals("/=")) && differ(left, right)) {
      return known(comparison, operator.equals("/="), "The two sides can never be equal.");
    }
    Range first = range(left, DEEPEST_RANGE);
    Range second = range(right, DEEPEST_RANGE);
    int least = compare(first.low, second.high);
    int most = compare(first.high, second.low);
    boolean result = satisfies(operator, least);
    for (int possible = least; possible <= most; possible++) {
      if (satisfies(operator, possible) != result) {
        return null;
      }
    }
    return known(
            comparison, result, "The values that the two sides can have leave no other result.")
        .unsafe(
            isNeverNaN(left) && isNeverNaN(right) ? null : Hazard.NAN, List.of(comparison.head()));
  }

  /** How two literals compare, as -1, 0 or 1. */
  public static @Nullable Integer order(Term left, Term right) {
    if (!left.isLiteral() || left.kind != right.kind) {
      return null;
    }
    return left.kind == Kind.NUMBER
        ? compare(left.number(), right.number())
        : Integer.signum(left.text.compareTo(right.text));
  }

  public static boolean satisfies(String operator, int order) {
    return switch (operator) {
      case "==" -> order == 0;
      case "/=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> throw new IllegalArgumentException(operator + " is no comparison");
    };
  }

  /** Whether two terms of one type are certainly not equal. */
  static boolean differ(Term left, Term right) {
    if (left.isLiteral() || right.isLiteral()) {
      return left.kind == right.kind && !left.equals(right);
    } else if (left.head().isConstructor() && right.head().isConstructor()) {
      // Two aliases can make the same record, so only the variants that we know count.
      return left.head().equals(right.head())
          ? anyDiffer(left.arguments(), right.arguments())
          : isCoreVariant(left) && isCoreVariant(right);
    } else if (left.kind == right.kind && (left.kind == Kind.LIST || left.kind == Kind.TUPLE)) {
      return left.parts.size() != right.parts.size() || anyDiffer(left.parts, right.parts);
    } else if (isRecord(left) && isRecord(right)) {
      Map<String, Term> fields = new HashMap<>();
      for (Term field : Records.fieldsOf(left)) {
        fields.put(field.text, field.last());
      }
      for (Term field : Records.fieldsOf(right)) {
        Term other = fields.get(field.text);
        if (other != null && differ(other, field.last())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a term is made of literals and constructors alone. */
  static boolean isConstant(Term term) {
    for (Term part : term.parts) {
      if (!isConstant(part)) {
        return false;
      }
    }
    return switch (term.kind) {
      case NUMBER, STRING, CHAR, APPLY, LIST, TUPLE -> true;
      default -> term.isConstructor();
    };
  }

  private static boolean isCoreVariant(Term term) {
    String name = term.standardName();
    return name.startsWith("Basics.") || name.startsWith("Maybe.") || name.startsWith("Result.");
  }

  private static boolean isRecord(Term term) {
    return term.kind == Kind.RECORD || term.kind == Kind.UPDATE;
  }

  private static boolean anyDiffer(List<Term> left, List<Term> right) {
    for (int index = 0; index < Math.min(left.size(), right.size()); index++) {
      if (differ(left.get(index), right.get(index))) {
        return true;
      }
    }
    return false;
  }

  private static Range range(Term term, int depth) {
    if (term.kind == Kind.NUMBER) {
      return new Range(term.number(), term.number());
    } else if (isSize(term) || term.is("Basics.abs", 1)) {
      return new Range(0, Double.POSITIVE_INFINITY);
    } else if (depth > 0 && term.is("Basics.negate", 1)) {
      Range inner = range(term.last(), depth - 1);
      return new Range(-inner.high, -inner.low);
    } else if (depth > 0 && (term.is("Basics.min", 2) || term.is("Basics.max", 2))) {
      Range first = range(term.part(1), depth - 1);
      Range second = range(term.part(2), depth - 1);
      return term.is("Basics.min", 2)
          ? new Range(Math.min(first.low, second.low), Math.min(first.high, second.high))
          : new Range(Math.max(first.low, second.low), Math.max(first.high, second.high));
    }
    return ANY;
  }

  static boolean isSize(Term term) {
    return term.parts.size() == 2 && SIZES.contains(term.standardName());
  }

  private static boolean isNeverNaN(Term term) {
    return term.kind == Kind.NUMBER || isSize(term);
  }

  private static int compare(double left, double right) {
    return left < right ? -1 : left > right ? 1 : 0;
  }

  private static Simplification known(Term comparison, boolean result, String why) {
    return Simplification.of(
        comparison,
        "This comparison is always `" + (result ? "True" : "False") + "`",
        why + " If that is a slip, correct it; otherwise write the result.",
        Term.bool(result));
  }
}
