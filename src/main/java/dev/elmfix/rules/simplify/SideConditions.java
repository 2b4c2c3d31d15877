package dev.elmfix.rules.simplify;

import dev.elmfix.rules.simplify.Term.Kind;
import dev.elmfix.syntax.Expr;

/** Decides a law's {@code when} clause, with its variables filled in. What is unknown is false. */
final class SideConditions {
  private SideConditions() {}

  static boolean hold(Term condition, Term site, Surroundings around) {
    Term last = condition.last();
    return switch (condition.head().text) {
      case "&&" -> hold(condition.part(1), site, around) && hold(last, site, around);
      case "Basics.not" -> !hold(last, site, around);
      case "Is.literal" -> last.isLiteral();
      case "Is.cheap" -> isCheap(last);
      case "Is.firstInChain" -> isFirstInChain(site, around);
      default -> {
        Integer order = Comparisons.order(measured(condition.part(1)), measured(last));
        yield order != null && Comparisons.satisfies(condition.head().text, order);
      }
    };
  }

  private static Term measured(Term operand) {
    if (!operand.is("Size.of", 1)) {
      return operand;
    }
    Term whole = operand.last();
    return whole.kind == Kind.STRING || whole.kind == Kind.LIST
        ? Term.integer(whole.kind == Kind.STRING ? whole.text.length() : whole.parts.size())
        : operand;
  }

  /** Whether evaluating a term again costs nothing. */
  private static boolean isCheap(Term term) {
    return term.parts.isEmpty()
        || term.kind == Kind.LAMBDA
        || (term.notation == Term.Notation.DOT && isCheap(term.last()));
  }

  /**
   * Whether the code is not the right side of its own operator, as `b ++ c` is in `a ++ b ++ c`.
   */
  private static boolean isFirstInChain(Term site, Surroundings around) {
    return !(around.parentOf(site.source) instanceof Expr.Binary parent
        && parent.operator().text().equals(site.head().text)
        && parent.span().start() < site.span().start());
  }
}
