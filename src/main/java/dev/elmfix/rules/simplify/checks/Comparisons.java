package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out comparisons whose result is known without running the program. */
public final class Comparisons {
  private Comparisons() {}

  public static @Nullable Simplification simplify(Term comparison) {
    String operator = comparison.head().text;
    Term left = NormalForm.of(comparison.part(1));
    Term right = NormalForm.of(comparison.part(2));
    List<Term> deciding = List.of(comparison.head());
    Integer order = order(left, right);
    if (order != null) {
      return known(
          comparison, satisfies(operator, order), "The constants on its two sides decide it.");
    } else if (isUnit(left) || isUnit(right)) {
      return known(comparison, satisfies(operator, 0), "There is only one value of the type `()`.");
    } else if (left.equals(right) || setSameFields(left, right)) {
      return known(comparison, satisfies(operator, 0), "Both sides are the same.")
          .unsafe(isConstant(left) ? null : Hazard.NAN, deciding);
    } else if ((operator.equals("==") || operator.equals("/=")) && differ(left, right)) {
      return known(comparison, operator.equals("/="), "The two sides can never be equal.");
    }
    Range first = Bounds.of(left);
    Range second = Bounds.of(right);
    int least = compare(first.low(), second.high());
    int most = compare(first.high(), second.low());
    boolean result = satisfies(operator, least);
    for (int possible = least; possible <= most; possible++) {
      if (satisfies(operator, possible) != result) {
        return null;
      }
    }
    return known(
            comparison, result, "The values that the two sides can have leave no other result.")
        .unsafe(first.mayBeNaN() || second.mayBeNaN() ? Hazard.NAN : null, deciding);
  }

  /** Simplifies an {@code if} whose branches are two ways to write one number. */
  public static @Nullable Simplification ofEqualBranches(Term choice) {
    boolean areEqual =
        NormalForm.isArithmetic(choice.part(1))
            && NormalForm.isArithmetic(choice.part(2))
            && NormalForm.of(choice.part(1)).equals(NormalForm.of(choice.part(2)));
    return areEqual
        ? Simplification.of(
            choice,
            "Both branches of this `if` come to the same number",
            "If one was meant to differ, correct it; otherwise write the result alone.",
            choice.part(1))
        : null;
  }

  /** How two literals compare, or lists or tuples that start with literals, as -1, 0 or 1. */
  public static @Nullable Integer order(Term left, Term right) {
    if (left.kind == right.kind && (left.kind == Kind.LIST || left.kind == Kind.TUPLE)) {
      for (int index = 0; index < Math.min(left.parts.size(), right.parts.size()); index++) {
        Integer order = order(left.part(index), right.part(index));
        if (order == null || order != 0) {
          return order;
        }
      }
      return Integer.compare(left.parts.size(), right.parts.size());
    } else if (!left.isLiteral() || left.kind != right.kind) {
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
    if (left.kind == Kind.IF && right.kind == Kind.IF && left.part(0).equals(right.part(0))) {
      return differ(left.part(1), right.part(1)) && differ(left.part(2), right.part(2));
    }
    return differInAnyScope(left, right);
  }

  /** Inside a {@code let} or a branch, a name may mean something else than on the other side. */
  private static boolean differInAnyScope(Term left, Term right) {
    if (Branches.isBranching(left)) {
      return Branches.results(left).stream().allMatch(result -> differInAnyScope(result, right));
    } else if (Branches.isBranching(right)) {
      return differInAnyScope(right, left);
    } else if (left.isLiteral() || right.isLiteral()) {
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
        if (other != null && differInAnyScope(other, field.last())) {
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

  private static boolean isUnit(Term term) {
    return term.kind == Kind.TUPLE && term.parts.isEmpty();
  }

  /** An update that sets all the fields of a literal leaves nothing of its base. */
  private static boolean setSameFields(Term left, Term right) {
    return isRecord(left)
        && isRecord(right)
        && left.kind != right.kind
        && Records.fieldsOf(left).equals(Records.fieldsOf(right));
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
      if (differInAnyScope(left.get(index), right.get(index))) {
        return true;
      }
    }
    return false;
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
