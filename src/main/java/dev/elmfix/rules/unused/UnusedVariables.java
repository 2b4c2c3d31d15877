package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.rules.unused.definitions.UnusedDeclarations;
import dev.elmfix.rules.unused.definitions.UnusedImports;
import dev.elmfix.rules.unused.definitions.UnusedLets;
import dev.elmfix.semantic.ResolvedModule;

/** Reports imports and private declarations that their module does not use. */
final class UnusedVariables implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoUnused.Variables",
        "Finds unused imports, imported names, aliases, top-level and `let` declarations and types, and repeats of the default imports.",
        """
        Each is something to read that does nothing. Functions that only call themselves or each \
        other count as unused. What only unused code uses is reported once that code is gone. \
        `_ = Debug.log …` is left alone.""",
        "Removes it. An alias stays if the module's own name is in use as another import's.",
        """
        import Dict


        total items =
            let
                count =
                    List.length items
            in
            List.sum items""",
        """
        total items =
            List.sum items""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    new UnusedImports(module, findings).check();
    UnusedDeclarations.check(module, findings);
    UnusedLets.check(module, findings);
  }
}
