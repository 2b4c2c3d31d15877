package dev.elmfix.rules.simplify;

import dev.elmfix.rule.Description;
import dev.elmfix.rule.Findings;
import dev.elmfix.rule.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;

/** Reports expressions that have a simpler form. */
final class Simplify implements ModuleRule {
  @Override
  public String name() {
    return "Simplify";
  }

  @Override
  public boolean isRecommended() {
    return true;
  }

  @Override
  public Description description() {
    return new Description(
        "Reports expressions that can be written more simply.",
        "Simpler code is quicker to read and often to run, and a test that cannot fail or a step that"
            + " does nothing is often a slip. The rule knows the laws of elm/core and of the common"
            + " parts of elm/json, elm/random, elm/html, elm/parser and elm-test, however a call is"
            + " imported, piped or composed. It leaves alone code whose simpler form would lose a"
            + " `Debug.log`, and a `case` that lists the project's own variants.",
        "Writes the simpler form, keeping pipelines and comments. The fix is unsafe where NaN,"
            + " rounding, a random seed or the order of evaluation could tell the two forms apart.",
        """
        names teams =
            teams
                |> List.map .members
                |> List.concat""",
        """
        names teams =
            teams
                |> List.concatMap .members""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    CodeReader reader = new CodeReader(module);
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        new Simplifier(new Surroundings(module, value), findings).walk(reader.read(value.body()));
      }
    }
  }
}
