package dev.elmfix.rules.simplify.checks;

import static java.util.Objects.requireNonNull;

import dev.elmfix.match.CodeReader;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simplifies a {@code case} whose subject is a variant that is built on the spot. */
final class CaseOfKnownVariant {
  private static final int LARGEST_TUPLE = 3;

  private CaseOfKnownVariant() {}

  static @Nullable Simplification simplify(Term match, ResolvedModule module) {
    Term subject = match.part(0);
    List<Term> values = subject.arguments();
    if (values.size() > LARGEST_TUPLE) {
      return null;
    }
    List<Term> parts = new ArrayList<>(List.of(together(values)));
    CodeReader reader = new CodeReader(module);
    boolean onlyConstants = true;
    for (int index = 1; index < match.parts.size(); index += 2) {
      Pattern pattern = ((Pattern) requireNonNull(match.part(index).source)).bare();
      Term body = match.part(index + 1);
      Symbol variant = CasesAndLets.variantOf(pattern, module);
      if (variant == null) {
        // After other patterns, `_` may have nothing left to match, which the compiler refuses.
        if (!(pattern instanceof Pattern.Wildcard) || !onlyConstants) {
          return null;
        }
        parts.addAll(List.of(match.part(index), body));
      } else if (variant.qualifiedName().equals(subject.head().text)) {
        List<Term> inner = new ArrayList<>();
        boolean takesAll = true;
        for (Pattern argument : pattern.children()) {
          inner.add(reader.pattern(argument));
          takesAll &=
              argument.bare() instanceof Pattern.Wildcard
                  || argument.bare() instanceof Pattern.Variable;
        }
        onlyConstants &=
            pattern.children().stream().anyMatch(child -> child.bare() instanceof Pattern.Constant);
        parts.addAll(List.of(together(inner), body));
        if (takesAll) {
          break;
        }
      }
    }
    if (parts.size() == 1) {
      return null;
    }
    boolean isDecided =
        parts.size() == 3 && (values.isEmpty() || parts.get(1).kind == Kind.WILDCARD);
    return Simplification.of(
        subject,
        "This `case` is always given a `" + subject.head().bareName() + "`",
        "No branch for another variant can run, so you can match on what the variant holds.",
        isDecided ? parts.get(2) : match.with(parts));
  }

  private static Term together(List<Term> values) {
    return values.size() == 1 ? values.get(0) : Term.of(Kind.TUPLE, values);
  }
}
