package dev.elmfix.rules.equality;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.rules.equality.operands.Arithmetic;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Types;
import java.util.Set;

/** Reports {@code ==} on Floats that may have been rounded. */
final class FloatEquality implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoFloatEquality",
        "Finds `==` and `/=` on a Float that is the result of arithmetic.",
        "Arithmetic on Floats rounds, so `0.1 + 0.2 == 0.3` is false. Names and calls are followed to their definitions."
            + " A Float that is only passed in or stored is left alone, and so is `length == 0`, the usual guard before a division.",
        "",
        """
        isPaid : Float -> Float -> Bool
        isPaid price paid =
            price * 1.2 == paid""",
        """
        -- ...
        isPaid price paid =
            abs (price * 1.2 - paid) < 0.005""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      for (Expr.Binary equality : SyntaxIndex.of(module).equalities()) {
        Arithmetic arithmetic = new Arithmetic(codebase);
        if ((arithmetic.computes(module, equality.left())
                || arithmetic.computes(module, equality.right()))
            && !isZeroGuard(module, equality.left(), equality.right())
            && !isZeroGuard(module, equality.right(), equality.left())
            && Types.of(codebase).module(module).typeOf(equality.left()).is(CoreTypes.FLOAT)) {
          findings
              .add(
                  module,
                  equality,
                  "`" + equality.operator().text() + "` compares a computed Float")
              .details(
                  "Arithmetic on Floats rounds, so two results that should be equal may differ in their last digits.",
                  "Ask whether they are close, as in `abs (a - b) < 0.001`, or count in whole units with Int.");
        }
      }
    }
  }

  private static boolean isZeroGuard(ResolvedModule module, Expr name, Expr zero) {
    return name.bare() instanceof Expr.Variable
        && Set.of("0", "0.0").contains(module.text().slice(zero));
  }
}
