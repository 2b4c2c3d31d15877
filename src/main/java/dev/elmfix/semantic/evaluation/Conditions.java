package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;

/** What can be told about a choice between branches without running the program. */
final class Conditions {
  private Conditions() {}

  /** Whether the choice is the same in every run, so that no branch waits for it. */
  static boolean isSettled(ResolvedModule module, Expr condition) {
    Expr head = Application.of(condition).head();
    return head instanceof Expr.Constructor
        || head instanceof Expr.ListOf
        || isConstant(module, condition);
  }

  static boolean is(ResolvedModule module, Expr condition, boolean value) {
    return module
        .symbol(condition)
        .filter(symbol -> symbol.isCore("Basics", value ? "True" : "False"))
        .isPresent();
  }

  /** Whether a subject is built with one variant, and a pattern asks for another. */
  static boolean cannotMatch(Expr subject, Pattern pattern) {
    return Application.of(subject).head() instanceof Expr.Constructor built
        && pattern.bare() instanceof Pattern.Constructor wanted
        && !built.name().text().equals(wanted.name().text());
  }

  private static boolean isConstant(ResolvedModule module, Expr expr) {
    if (expr instanceof Expr.Variable) {
      return module.symbol(expr).filter(symbol -> symbol.home().equals(Symbol.CORE)).isPresent();
    }
    boolean[] isConstant = {!(expr instanceof Expr.If || expr instanceof Expr.Case)};
    expr.forEachChild(child -> isConstant[0] = isConstant[0] && isConstant(module, child));
    return isConstant[0];
  }
}
