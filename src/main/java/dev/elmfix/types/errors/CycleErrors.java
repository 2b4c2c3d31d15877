package dev.elmfix.types.errors;

import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Components;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.CompileError.Kind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Values that are defined by themselves. */
final class CycleErrors {
  private CycleErrors() {}

  /** At the top level, a function or a lambda anywhere on the way round makes a cycle legal. */
  static void atTopLevel(ResolvedModule module, List<CompileError> errors) {
    DefinitionGraph<Declaration> graph = DefinitionGraph.of(module);
    Map<String, Set<String>> needs = new LinkedHashMap<>();
    for (Declaration declaration : graph.definitions()) {
      if (declaration instanceof Declaration.Value value && graph.isRecursive(value)) {
        if (value.name().text().equals("main")) {
          errors.add(new CompileError(Kind.MAIN, value.name().span(), "`main` depends on itself"));
        } else if (!value.isFunction()) {
          Set<String> needed = new HashSet<>();
          addUndelayed(module, value.body(), needed);
          needs.put(value.name().text(), needed);
        }
      }
    }
    for (List<String> cycle : Components.cyclic(needs)) {
      Identifier name = module.declaration(cycle.get(0)).orElseThrow().name();
      errors.add(cyclic(name, "Put a lambda or a function somewhere on the way round."));
    }
  }

  /** In a {@code let}, only functions may be part of a cycle. */
  static void inLet(ResolvedModule module, Expr.Let let, List<CompileError> errors) {
    DefinitionGraph<LetDefinition> graph = DefinitionGraph.of(module, let);
    for (List<LetDefinition> group : graph.groups()) {
      for (LetDefinition definition : group) {
        if (!definition.isFunction() && graph.isRecursive(definition)) {
          errors.add(
              cyclic(
                  definition.bindings().get(0),
                  "In a `let`, only a definition with parameters may lead back to itself."));
          break;
        }
      }
    }
  }

  private static void addUndelayed(ResolvedModule module, Expr expr, Set<String> names) {
    if (expr instanceof Expr.Variable variable) {
      module
          .symbol(variable.name())
          .filter(symbol -> symbol.home().equals(module.module().path()))
          .ifPresent(symbol -> names.add(symbol.name()));
    } else if (expr instanceof Expr.Let let) {
      for (LetDefinition definition : let.definitions()) {
        if (!definition.isFunction()) {
          addUndelayed(module, definition.body(), names);
        }
      }
      addUndelayed(module, let.body(), names);
    } else if (!(expr instanceof Expr.Lambda)) {
      expr.forEachChild(child -> addUndelayed(module, child, names));
    }
  }

  private static CompileError cyclic(Identifier name, String advice) {
    return new CompileError(
        Kind.CYCLE, name.span(), "The value of `" + name.text() + "` depends on itself", advice);
  }
}
