package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where a name is evaluated, and perhaps called.
 *
 * @param name the same in two versions of a definition: a qualified name, a local's, or {@code
 *     .field}
 * @param symbol null for a local or a field, which could be any function
 * @param written the arguments that stand right there
 */
record Reference(
    String name, @Nullable Symbol symbol, Expr expr, List<Expr> written, Fate fate, Moment moment) {
  /** How many arguments it surely gets. */
  int given() {
    return written.size() + fate.applied();
  }

  /** How long its call waits if it lacks arguments here. */
  int waitsIfIncomplete() {
    return moment.waits() + fate.delay();
  }

  /** How a message names it. */
  String quoted() {
    return "`" + (symbol != null && symbol.module().equals("Basics") ? symbol.name() : name) + "`";
  }
}
