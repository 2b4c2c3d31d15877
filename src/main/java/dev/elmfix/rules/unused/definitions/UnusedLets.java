package dev.elmfix.rules.unused.definitions;

import dev.elmfix.edit.LetEdits;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The part of NoUnused.Variables that looks at {@code let} definitions. */
public final class UnusedLets {
  private UnusedLets() {}

  public static void check(ResolvedModule module, Findings findings) {
    for (Expr.Let let : SyntaxIndex.of(module).lets()) {
      check(module, let, findings);
    }
  }

  private static void check(ResolvedModule module, Expr.Let let, Findings findings) {
    List<LetDefinition> definitions = let.definitions();
    for (int index = 0; index < definitions.size(); index++) {
      if (definitions.get(index) instanceof LetDefinition.Destructuring parts
          && parts.pattern().bindings().isEmpty()
          && !DebugCalls.isIn(module, parts.body())) {
        findings
            .add(module, parts.pattern(), "This `let` definition binds no name")
            .details(
                "Elm has no side effects, so a value that gets no name is computed for nothing.",
                "Remove the definition.")
            .fix(
                callsOwnCode(module, parts.body())
                    ? removal(module, let, List.of(index))
                        .unsafe("The function that it calls may log, which would no longer happen.")
                    : removal(module, let, List.of(index)));
      }
    }
    IntPredicate isNeeded =
        index ->
            !(definitions.get(index) instanceof Declaration.Value value)
                || !SyntaxTree.startingIn(
                        module.localBoundBy(value.name()).uses(), let.body().span())
                    .isEmpty();
    for (UnusedGroup group : UnusedGroup.in(DefinitionGraph.of(module, let), isNeeded)) {
      Fix fix = removal(module, let, group.removed());
      for (int index : group.members()) {
        Identifier name = ((Declaration.Value) definitions.get(index)).name();
        findings
            .add(module, name, "`" + name.text() + "` is defined in a `let` but never used")
            .details(
                group.members().size() > 1
                    ? "Only definitions that are unused themselves refer to it."
                    : "Nothing refers to it, so it may be left over, or its use may have been forgotten.",
                "Remove it, or use it.")
            .fix(fix);
      }
    }
  }

  private static Fix removal(ResolvedModule module, Expr.Let let, List<Integer> indices) {
    Fix fix = Fix.of(LetEdits.remove(module, let, indices));
    for (int index : indices) {
      LetDefinition definition = let.definitions().get(index);
      if (!definition.isFunction() && DebugCalls.isIn(module, definition.body())) {
        return fix.unsafe("Computing it calls `Debug`, which would no longer happen.");
      }
    }
    return fix;
  }

  /** The one reason to call a function and drop its result is a {@code Debug.log} inside it. */
  private static boolean callsOwnCode(ResolvedModule module, Expr body) {
    List<Name> callees = new ArrayList<>();
    body.walk(
        expr -> {
          if (expr instanceof Expr.Variable variable
              && !CallSites.of(module).argumentsOf(variable.name()).isEmpty()) {
            callees.add(variable.name());
          }
        });
    return callees.stream()
        .anyMatch(
            callee -> module.symbol(callee).filter(symbol -> symbol.isFromAuthor("elm")).isEmpty());
  }
}
