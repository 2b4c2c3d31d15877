package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.rules.unused.definitions.UnusedBindings;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;

/** Reports unused names in the patterns of branches and {@code let}s. */
final class UnusedPatterns implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoUnused.Patterns",
        "Finds unused names and needless parts in the patterns of `case` branches and `let` destructurings.",
        "With `_` for all that is not needed, a pattern shows at a glance what its branch depends on.",
        "Writes `_`, or removes the field or the `as`.",
        """
        title result =
            case result of
                Ok page -> page.title
                Err error -> "Sorry"
        """,
        """
        -- ...
                Ok page -> page.title
                Err _ -> "Sorry"
        """);
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    UnusedBindings bindings = new UnusedBindings(module, findings, "The value");
    for (Expr.Case match : SyntaxIndex.of(module).cases()) {
      for (Expr.Branch branch : match.branches()) {
        bindings.check(branch.pattern());
      }
    }
    for (LetDefinition.Destructuring parts : SyntaxIndex.of(module).destructurings()) {
      // NoUnused.Variables removes a definition that binds nothing.
      if (!parts.pattern().bindings().isEmpty()) {
        bindings.check(parts.pattern());
      }
    }
  }
}
