package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.rules.style.annotations.AnnotationWriter;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Node;
import java.util.List;

/** Reports top-level definitions without an annotation. */
final class MissingTypeAnnotation implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingTypeAnnotation",
        "Finds top-level values and functions without a type annotation.",
        "An annotation documents the definition, and makes the compiler report a mistake where it was made.",
        "Writes the inferred type with the project's aliases and the module's qualifiers, and adds an import if one is needed."
            + " Where every use agrees, a record gets its alias and a number its type: `Model`, not `{ a | count : Int }`."
            + " A package's API keeps its general type, as does what a framework or a file that cannot be read may use."
            + " So does a module in `entryPoints`, unless one of the project's programs has it too."
            + " There is no fix if part of the type is unknown or cannot be named in the module.",
        """
        double n =
            n * 2""",
        """
        double : number -> number
        double n =
            n * 2""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    AnnotationWriter writer = new AnnotationWriter(codebase);
    for (ResolvedModule module : codebase.editableModules()) {
      report(module, module.syntax().declarations(), writer, findings);
    }
  }

  static void report(
      ResolvedModule module,
      List<? extends Node> definitions,
      AnnotationWriter writer,
      Findings findings) {
    for (Node definition : definitions) {
      if (definition instanceof Declaration.Value value && value.annotation().isEmpty()) {
        findings
            .add(module, value.name(), "`" + value.name().text() + "` has no type annotation")
            .details(
                "Without one, a mistake here may be reported far away, and readers must work the type out.",
                "Add `" + value.name().text() + " : …` above it.")
            .fix(writer.fixFor(module, value));
      }
    }
  }
}
