package dev.elmfix.rules.simplify.laws;

import static java.util.Objects.requireNonNull;

import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.rules.simplify.checks.Comparisons;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides a law's {@code when} clause, with its variables filled in. What is unknown is false. */
final class SideConditions {
  private static final int FARTHEST_OPERAND = 50;

  private SideConditions() {}

  static boolean hold(Term condition, Term site, ResolvedModule module) {
    Term last = condition.last();
    return switch (condition.head().text) {
      case "&&" -> hold(condition.part(1), site, module) && hold(last, site, module);
      case "Basics.not" -> !hold(last, site, module);
      case "Is.literal" -> last.isLiteral();
      case "Is.cheap" -> isCheap(last);
      case "Is.firstInChain" -> isFirstInChain(site, module);
      case "Is.amongStrings" -> isAmongStrings(site, module);
      case "Is.oneLine" -> isOneLine(site, module);
      case "Is.ungrouped" -> isUngrouped(site, module);
      default -> {
        Integer order = Comparisons.order(measured(condition.part(1)), measured(last));
        yield order != null && Comparisons.satisfies(condition.head().text, order);
      }
    };
  }

  private static Term measured(Term operand) {
    if (!operand.is("Literal.size", 1)) {
      return operand;
    }
    Term whole = operand.last();
    List<Term> items = whole.items();
    return whole.kind == Kind.STRING
        ? Term.integer(whole.text.length())
        : items != null ? Term.integer(items.size()) : operand;
  }

  private static boolean isOneLine(Term code, ResolvedModule module) {
    return code.source == null || !module.text().isMultiline(code.expr().span());
  }

  /**
   * Lists that have a line each are grouped on purpose. Lists with a line for each item are not.
   */
  private static boolean isUngrouped(Term site, ResolvedModule module) {
    List<Term> lists = site.is("List.concat", 1) ? site.last().parts : site.arguments();
    return isOneLine(site, module) || lists.stream().noneMatch(list -> isOneLine(list, module));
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
  private static boolean isFirstInChain(Term site, ResolvedModule module) {
    return !(Parents.of(module, site.source) instanceof Expr.Binary parent
        && parent.operator().text().equals(site.head().text)
        && parent.span().start() < site.span().start());
  }

  /** Whether the chain of {@code ++} that the code is part of has two string literals or more. */
  private static boolean isAmongStrings(Term site, ResolvedModule module) {
    if (site.notation != Term.Notation.INFIX || site.source == null) {
      return false;
    }
    Expr rest = site.expr();
    for (int steps = 0; steps < FARTHEST_OPERAND; steps++) {
      Expr parent = Parents.of(module, rest);
      rest = isAppend(parent) ? requireNonNull(parent) : rest;
    }
    int strings = 0;
    for (int steps = 0; steps < 2 * FARTHEST_OPERAND && isAppend(rest); steps++) {
      strings += ((Expr.Binary) rest).left().bare() instanceof Literal ? 1 : 0;
      rest = ((Expr.Binary) rest).right();
    }
    return strings + (rest.bare() instanceof Literal ? 1 : 0) >= 2;
  }

  private static boolean isAppend(@Nullable Expr expr) {
    return expr instanceof Expr.Binary binary && binary.operator().text().equals("++");
  }
}
