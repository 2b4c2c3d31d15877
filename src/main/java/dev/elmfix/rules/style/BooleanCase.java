package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.match.CodeReader;
import dev.elmfix.match.Term;
import dev.elmfix.rules.style.fixes.TermFix;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports a {@code case} on a {@code Bool}. */
final class BooleanCase implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoBooleanCase",
        "Finds a `case` whose patterns are `True` and `False`.",
        "An `if` is shorter, and is what readers expect. `Simplify` finds these too.",
        "Writes an `if`.",
        """
        label isOn =
            case isOn of
                False -> "off"
                True -> "on\"""",
        """
        label isOn =
            if isOn then "on" else "off\"""");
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
    for (Expr.Case match : SyntaxIndex.of(module).cases()) {
      if (match.branches().size() == 2
          && match.branches().get(0).pattern().bare() instanceof Pattern.Constructor first) {
        module
            .symbol(first.name())
            .filter(
                variant -> variant.isCore("Basics", "True") || variant.isCore("Basics", "False"))
            .ifPresent(
                variant ->
                    findings
                        .add(module, first, "This `case` chooses between `True` and `False`")
                        .details("That is what `if` is for, so write one.")
                        .fix(asIf(module, match, variant.name().equals("True"))));
      }
    }
  }

  private static Optional<Fix> asIf(
      ResolvedModule module, Expr.Case match, boolean startsWithTrue) {
    if (match.branches().get(1).pattern().bindings().stream()
        .anyMatch(name -> module.localBoundBy(name).isUsed())) {
      return Optional.empty();
    }
    Term code = new CodeReader(module).read(match);
    Term subject = code.part(0);
    // Comments are placed in the order in which they stood, so branches with any keep theirs.
    boolean swaps = !startsWithTrue && module.syntax().commentsIn(match.span()).isEmpty();
    Term condition = startsWithTrue || swaps ? subject : Term.call("Basics.not", subject);
    return TermFix.of(
        module,
        code,
        Term.of(
            Term.Kind.IF, List.of(condition, code.part(swaps ? 4 : 2), code.part(swaps ? 2 : 4))));
  }
}
