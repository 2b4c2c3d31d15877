package dev.elmfix.semantic;

import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Looks through {@code if}, {@code case} and {@code let} to the values that they give. */
public final class Branching {
  private Branching() {}

  /** The expressions that may be an expression's value, in source order and without parentheses. */
  public static List<Expr> resultsOf(Expr expr) {
    List<Expr> results = new ArrayList<>();
    collect(expr, results);
    return results;
  }

  private static void collect(Expr written, List<Expr> results) {
    Expr expr = written.bare();
    if (expr instanceof Expr.If choice) {
      collect(choice.whenTrue(), results);
      collect(choice.whenFalse(), results);
    } else if (expr instanceof Expr.Case match) {
      match.branches().forEach(branch -> collect(branch.body(), results));
    } else if (expr instanceof Expr.Let let) {
      collect(let.body(), results);
    } else {
      results.add(expr);
    }
  }
}
