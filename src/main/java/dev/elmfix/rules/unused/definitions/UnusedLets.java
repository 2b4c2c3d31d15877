package dev.elmfix.rules.unused.definitions;

import dev.elmfix.edit.LetEdits;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.SyntaxTree;
import java.util.List;
import java.util.Optional;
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
          && !isThereToDebug(module, parts.body())) {
        findings
            .add(module, parts.pattern(), "This `let` definition binds no name")
            .details(
                "Elm has no side effects, so a value that gets no name is computed for nothing.",
                "Remove the definition.")
            .fix(Fix.of(LetEdits.remove(module, let, List.of(index))));
      }
    }
    IntPredicate isNeeded =
        index ->
            !(definitions.get(index) instanceof Declaration.Value value)
                || !SyntaxTree.startingIn(
                        module.localBoundBy(value.name()).uses(), let.body().span())
                    .isEmpty();
    for (UnusedGroup group : UnusedGroup.in(DefinitionGraph.of(module, let), isNeeded)) {
      Fix fix = Fix.of(LetEdits.remove(module, let, group.removed()));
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

  /** {@code _ = Debug.log "label" value} is how Elm logs, but without the value nothing happens. */
  private static boolean isThereToDebug(ResolvedModule module, Expr body) {
    return DebugCalls.isIn(module, body)
        && !(body.bare() instanceof Expr.Call call
            && call.arguments().size() == 1
            && call.arguments().get(0) instanceof Literal
            && module.symbol(call.function()).equals(Optional.of(DebugCalls.LOG)));
  }
}
