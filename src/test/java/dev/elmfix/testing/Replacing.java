package dev.elmfix.testing;

import dev.elmfix.edit.Edit;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A rule whose fix replaces one text by another, to see what the engine makes of any edit. */
public record Replacing(String old, String text) implements ModuleRule {
  @Override
  public Description description() {
    return new Description("Replacing", "Finds a text.", "", "Replaces it.", old, text);
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    int start = module.text().content().indexOf(old);
    if (start >= 0) {
      Span span = new Span(start, start + old.length());
      findings
          .add(module.module(), span, "Replace this")
          .fix(Fix.of(new Edit(module.module().path(), span, text)));
    }
  }

  /** The project under this rule alone. */
  public Analysis in(Map<String, String> files) {
    String settings = "{ \"rules\": [], \"entryPoints\": [\"Api\"] }";
    return Analyses.engine()
        .check(Trees.of(Analyses.with(files, "elm-fix.json", settings)), List.of(this));
  }

  /** What `fix` does: "applied", or "dropped" or "unsafe" with the reason. */
  public static String outcome(Map<String, String> files, String old, String text) {
    FixPlan plan =
        Parallel.deep(
            () ->
                Fixer.all(
                    new Replacing(old, text).in(files),
                    FixRequest.everything(false),
                    FixApprover.NONE));
    if (plan.remaining().isEmpty()) {
      return plan.changes().isEmpty() ? "not found" : "applied";
    }
    FixPlan.Unfixed left = plan.remaining().get(0);
    return left.reason().name().toLowerCase(Locale.ROOT) + ": " + left.explanation();
  }
}
