package dev.elmfix.rules.style;

import dev.elmfix.edit.CallEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.semantic.evaluation.Application;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports {@code always}. */
final class Always implements ModuleRule {
  private static final Symbol ALWAYS =
      new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Basics", "always");

  @Override
  public Description description() {
    return new Description(
        "NoAlways",
        "Finds uses of `always`.",
        "`\\_ ->` is shorter, looks like the function that it is, and can be given a name for its parameter later.",
        "Writes a lambda, unless the value calls a function, which the lambda would do again on each call.",
        """
        zeros = List.map (always 0)""",
        """
        zeros = List.map (\\_ -> 0)""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public Set<String> yieldsTo() {
    return Set.of("Simplify");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Use use : module.usesOf(ALWAYS)) {
      findings
          .add(module, use, "This project writes `\\_ ->` instead of `always`")
          .details(
              "A lambda is plainly a function.",
              "If the value takes work to compute, name it in a `let` first, so that it is computed once.")
          .fix(lambda(module, use));
    }
  }

  private static Optional<Fix> lambda(ResolvedModule module, Use use) {
    Expr parent = Parents.ofMention(module, use.name());
    if (parent == null) {
      return Optional.empty();
    }
    Application call = Application.of(parent);
    return !(parent instanceof Expr.Parenthesized)
            && call.head().span().equals(use.span())
            && call.arguments().size() == 1
            && isCheap(call.arguments().get(0))
        ? Optional.of(Fix.of(CallEdits.asConstantLambda(module, parent, call.arguments().get(0))))
        : Optional.empty();
  }

  /** Whether it only puts together values that exist. */
  private static boolean isCheap(Expr value) {
    List<Expr> parts = new ArrayList<>();
    value.walk(parts::add);
    return parts.stream()
        .noneMatch(
            part ->
                part instanceof Expr.Binary
                    || (part instanceof Expr.Call call
                        && !(call.function() instanceof Expr.Constructor)));
  }
}
