package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Node;
import java.util.List;

/** Reports top-level definitions without an annotation. */
final class MissingTypeAnnotation implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingTypeAnnotation",
        "Finds top-level values and functions without a type annotation.",
        "An annotation documents the definition, and makes the compiler report a mistake where it was made.",
        "",
        """
        double n =
            n * 2""",
        """
        double : Int -> Int
        double n =
            n * 2""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    report(module, module.syntax().declarations(), findings);
  }

  static void report(ResolvedModule module, List<? extends Node> definitions, Findings findings) {
    for (Node definition : definitions) {
      if (definition instanceof Declaration.Value value && value.annotation().isEmpty()) {
        findings
            .add(module, value.name(), "`" + value.name().text() + "` has no type annotation")
            .details(
                "Without one, a mistake here may be reported far away, and readers must work the type out.",
                "Add `" + value.name().text() + " : …` above it.");
      }
    }
  }
}
