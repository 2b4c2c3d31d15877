package dev.elmfix.rules.style;

import dev.elmfix.edit.CallEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.Operations;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Expr;
import java.util.List;

/** Reports {@code <|}. */
final class LeftPizza implements ModuleRule {
  private static final Option STRICTNESS =
      Option.choice(
          "strictness",
          "Whether every `<|` is reported, or only one that saves no parentheses.",
          "any",
          "redundant");

  private final Option.Values options;

  LeftPizza(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(STRICTNESS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new LeftPizza(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoLeftPizza",
        "Finds the operator `<|`.",
        "Parentheses show where an argument ends, and leave one way to write a call.",
        "Writes a plain call, with parentheses if it needs them.",
        """
        label n = String.fromInt <| n + 1""",
        """
        label n = String.fromInt (n + 1)""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Expr.Binary pipe : Operations.of(module, "<|")) {
      boolean isRedundant = CallEdits.isLeftPipeRedundant(pipe);
      if (isRedundant || options.choice(STRICTNESS).equals("any")) {
        findings
            .add(
                module,
                pipe.operator(),
                isRedundant
                    ? "This `<|` does nothing"
                    : "This project writes parentheses instead of `<|`")
            .subject("<|")
            .details(
                isRedundant
                    ? "The call means the same without it."
                    : "Parentheses show where the argument ends.")
            .fix(Fix.of(CallEdits.withoutLeftPipe(module, pipe)));
      }
    }
  }
}
