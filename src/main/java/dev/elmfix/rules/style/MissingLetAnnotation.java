package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;

/** Reports {@code let} definitions without an annotation. */
final class MissingLetAnnotation implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingTypeAnnotationInLetIn",
        "Finds values and functions in a `let` without a type annotation.",
        "In a long function, annotations show each step's type and keep compiler errors local.",
        "",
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
  public void check(ResolvedModule module, Findings findings) {
    for (Expr.Let let : SyntaxIndex.of(module).lets()) {
      MissingTypeAnnotation.report(module, let.definitions(), findings);
    }
  }
}
