package dev.elmfix.rules.change;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The constructors that a declaration makes values with, as opposed to matching or comparing. */
final class Built {
  private static final Function<ResolvedModule, Map<String, Set<Symbol>>> BY_DECLARATION =
      Built::byDeclaration;

  private Built() {}

  static Set<Symbol> by(Declared declared) {
    return declared.module().cached(BY_DECLARATION).getOrDefault(declared.name(), Set.of());
  }

  private static Map<String, Set<Symbol>> byDeclaration(ResolvedModule module) {
    Map<String, Set<Symbol>> built = new HashMap<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        Set<Symbol> constructors = new HashSet<>();
        collect(value.body(), module, constructors);
        built.put(value.name().text(), constructors);
      }
    }
    return built;
  }

  private static void collect(Expr expr, ResolvedModule module, Set<Symbol> constructors) {
    if (expr instanceof Expr.Constructor constructor) {
      constructors.addAll(module.candidates(constructor.name()));
    } else if (!isComparison(expr)) {
      expr.forEachChild(child -> collect(child, module, constructors));
    }
  }

  private static boolean isComparison(Expr expr) {
    if (expr instanceof Expr.Call call && call.function() instanceof Expr.OperatorFunction prefix) {
      return prefix.name().isEquality();
    }
    return expr instanceof Expr.Binary binary && binary.operator().isEquality();
  }
}
