package dev.elmfix.rules.equality.operands;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Whether a number is the result of arithmetic. It looks into each definition only once. */
public final class Arithmetic {
  private static final Set<String> ROUNDING =
      Set.of(
          "+", "-", "*", "/", "^", "sqrt", "logBase", "sin", "cos", "tan", "asin", "acos", "atan",
          "atan2", "degrees", "turns", "sum", "product");

  /** These give one of their arguments, or its opposite. */
  private static final Set<String> PASSING = Set.of("abs", "negate", "min", "max", "clamp");

  private final Codebase codebase;
  private final Set<Declaration.Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  public Arithmetic(Codebase codebase) {
    this.codebase = codebase;
  }

  public boolean computes(ResolvedModule module, Expr expr) {
    return computes(module, expr, List.of());
  }

  private boolean computes(ResolvedModule module, Expr expr, List<Expr> arguments) {
    Expr bare = expr.bare();
    if (bare instanceof Expr.Variable variable) {
      return computes(module, variable.name(), arguments);
    } else if (bare instanceof Expr.Call call) {
      return computes(module, call.function(), Lists.concat(call.arguments(), arguments));
    } else if (bare instanceof Expr.Binary binary) {
      return switch (binary.operator().text()) {
        case "|>" -> computes(module, binary.right(), List.of(binary.left()));
        case "<|" -> computes(module, binary.left(), List.of(binary.right()));
        default -> computes(module, binary.operator(), List.of());
      };
    } else if (bare instanceof Expr.If conditional) {
      return computes(module, conditional.whenTrue()) || computes(module, conditional.whenFalse());
    } else if (bare instanceof Expr.Case match) {
      return match.branches().stream().anyMatch(branch -> computes(module, branch.body()));
    } else if (bare instanceof Expr.Let let) {
      return computes(module, let.body());
    }
    return bare instanceof Expr.Negate negation && computes(module, negation.operand());
  }

  private boolean computes(ResolvedModule module, Name name, List<Expr> arguments) {
    if (module.symbol(name).filter(symbol -> symbol.home().equals(Symbol.CORE)).isPresent()) {
      return ROUNDING.contains(name.text())
          || (PASSING.contains(name.text())
              && arguments.stream().anyMatch(argument -> computes(module, argument)));
    }
    return Definition.of(codebase, module, name)
        .filter(found -> seen.add(found.value()) && computes(found.module(), found.value().body()))
        .isPresent();
  }
}
