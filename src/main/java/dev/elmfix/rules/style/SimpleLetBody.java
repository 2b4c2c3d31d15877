package dev.elmfix.rules.style;

import dev.elmfix.edit.LetEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.Optional;

/** Reports a {@code let} whose body only names one of its definitions. */
final class SimpleLetBody implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoSimpleLetBody",
        "Finds a `let` whose body is only the name of one of its values.",
        "The name adds a step for the reader and says nothing new.",
        "Puts the value in the body, if nothing else uses it.",
        """
        total items =
            let
                result =
                    List.sum items
            in
            result""",
        """
        total items =
            List.sum items""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Expr.Let let : SyntaxIndex.of(module).lets()) {
      Local local =
          let.body().bare() instanceof Expr.Variable body
              ? module.local(body.name()).orElse(null)
              : null;
      for (int index = 0; local != null && index < let.definitions().size(); index++) {
        if (let.definitions().get(index) instanceof Declaration.Value value
            && value.name().equals(local.name())
            && value.parameters().isEmpty()) {
          findings
              .add(module, let.body(), "This `let` only returns `" + value.name().text() + "`")
              .details(
                  "Naming the result adds a step and says nothing new.",
                  "Write its value after `in`.")
              .fix(
                  local.uses().size() == 1
                      ? Optional.of(Fix.of(LetEdits.inlineAsBody(module, let, index)))
                      : Optional.empty());
        }
      }
    }
  }
}
