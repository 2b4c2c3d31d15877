package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the enclosing {@code if} conditions say about the code in their branches. */
public final class KnownConditions {
  /** How many of the latest facts are looked at again when there is a new one. */
  private static final int MOST_REVISITED = 12;

  /** The value that a term has; for a condition, {@code True} or {@code False}. */
  private final Map<Term, Term> values = new HashMap<>();

  private final Deque<Term> added = new ArrayDeque<>();

  /** Takes a condition's result as given, and returns the mark for {@link #forget}. */
  public int assume(Term condition, boolean result) {
    int mark = added.size();
    learn(condition, result);
    for (Term earlier : added.stream().limit(MOST_REVISITED).toList()) {
      conclude(earlier);
    }
    return mark;
  }

  /**
   * If {@code a || b} is true and one side is false, the other is true; likewise for {@code &&}.
   */
  private void conclude(Term condition) {
    boolean result = condition.is("||", 2);
    if ((result || condition.is("&&", 2)) && Term.bool(result).equals(values.get(condition))) {
      for (int side = 1; side <= 2; side++) {
        if (Boolean.valueOf(!result).equals(resultOf(condition.part(side), true))) {
          learn(condition.part(3 - side), result);
          conclude(condition.part(3 - side));
        }
      }
    }
  }

  private void learn(Term condition, boolean result) {
    if (condition.is("Basics.not", 1)) {
      learn(condition.last(), !result);
    } else if (condition.is(result ? "&&" : "||", 2)) {
      learn(condition.part(1), result);
      learn(condition.part(2), result);
    } else if (condition.is("/=", 2) || hasLiteralFirst(condition)) {
      learn(asEquality(condition), result == condition.is("==", 2));
    } else {
      add(condition, Term.bool(result));
      if (result && condition.is("==", 2) && condition.last().isLiteral()) {
        add(condition.part(1), condition.last());
      }
    }
  }

  public void forget(int mark) {
    while (added.size() > mark) {
      values.remove(added.pop());
    }
  }

  public @Nullable Simplification ofIf(Term choice) {
    Boolean result = values.isEmpty() ? null : resultOf(choice.part(0), true);
    return result == null ? null : known(choice, result, choice.part(result ? 1 : 2));
  }

  /** Simplifies {@code &&} or {@code ||} of which one side is known. */
  public @Nullable Simplification ofConnective(Term connective) {
    for (int side = 1; side <= 2 && !values.isEmpty(); side++) {
      Boolean result = resultOf(connective.part(side), false);
      if (result != null) {
        boolean decides = result == connective.is("||", 2);
        return known(
            connective.part(side), result, decides ? Term.bool(result) : connective.part(3 - side));
      }
    }
    return null;
  }

  private @Nullable Boolean resultOf(Term condition, boolean throughConnectives) {
    Term known = values.get(condition);
    if (known != null) {
      return known.isBool(true);
    } else if (condition.is("Basics.not", 1) || condition.is("/=", 2)) {
      Term opposite = condition.is("/=", 2) ? asEquality(condition) : condition.last();
      Boolean result = resultOf(opposite, throughConnectives);
      return result == null ? null : !result;
    } else if (hasLiteralFirst(condition)) {
      return resultOf(asEquality(condition), false);
    } else if (condition.is("==", 2) && condition.last().isLiteral()) {
      Term value = values.get(condition.part(1));
      return value == null ? null : value.equals(condition.last());
    } else if (throughConnectives && (condition.is("&&", 2) || condition.is("||", 2))) {
      Boolean deciding = condition.is("||", 2);
      Boolean left = resultOf(condition.part(1), true);
      Boolean right = resultOf(condition.part(2), true);
      if (deciding.equals(left) || deciding.equals(right)) {
        return deciding;
      }
      return right == null ? null : left;
    }
    return null;
  }

  private void add(Term term, Term value) {
    if (!Comparisons.isConstant(term) && values.putIfAbsent(term, value) == null) {
      added.push(term);
    }
  }

  private static boolean hasLiteralFirst(Term condition) {
    return condition.is("==", 2) && condition.part(1).isLiteral() && !condition.last().isLiteral();
  }

  /** A comparison's two sides with {@code ==} between them, and any literal last. */
  private static Term asEquality(Term comparison) {
    int first = comparison.part(1).isLiteral() ? 2 : 1;
    return Term.call("==", comparison.part(first), comparison.part(3 - first));
  }

  private static Simplification known(Term at, boolean result, Term replacement) {
    return Simplification.of(
        at,
        "This condition is always `" + (result ? "True" : "False") + "` here",
        "An `if` around it has already decided that. If another condition was meant, correct it;"
            + " otherwise remove the test.",
        replacement);
  }
}
