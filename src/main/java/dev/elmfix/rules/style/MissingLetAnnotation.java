package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.rules.style.annotations.AnnotationWriter;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;

/** Reports {@code let} definitions without an annotation. */
final class MissingLetAnnotation implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingTypeAnnotationInLetIn",
        "Finds values and functions in a `let` without a type annotation.",
        "In a long function, annotations show each step's type and keep compiler errors local.",
        "Writes the type at which the definition is used, as `NoMissingTypeAnnotation` does, with the variables of the annotations around it."
            + " There is no fix if the type depends on a variable that none of those names, since Elm cannot write that.",
        """
        isLong items =
            let
                count = List.length items
            in
            count > 3""",
        """
        isLong items =
            let
                count : Int
                count = List.length items
            in
            count > 3""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    AnnotationWriter writer = new AnnotationWriter(codebase);
    for (ResolvedModule module : codebase.editableModules()) {
      for (Expr.Let let : SyntaxIndex.of(module).lets()) {
        MissingTypeAnnotation.report(module, let.definitions(), writer, findings);
      }
    }
  }
}
