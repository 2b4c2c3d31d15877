package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a {@code >} or {@code >=} that an edit has compiled in another way. Next to a literal the
 * compiler uses JavaScript's operator, which is false for NaN. Elsewhere NaN is the greater side.
 */
final class ComparisonCheck {
  private final TypeFacts types;
  private final Trace before;

  ComparisonCheck(TypeFacts types, Trace before) {
    this.types = types;
    this.before = before;
  }

  Optional<Difference> compare(Trace after) {
    List<Reference> added = onlyIn(after, before);
    for (Reference old : added.isEmpty() ? added : onlyIn(before, after)) {
      boolean hadLiteral = hasLiteral(before.module, old);
      if (added.stream().anyMatch(one -> hasLiteral(after.module, one) != hadLiteral)
          && types.mayCompareFloats(before.module, old.expr())) {
        return Optional.of(
            new Difference(
                "Elm compiles "
                    + old.quoted()
                    + " in another way next to a literal, which gives another result for NaN.",
                false));
      }
    }
    return Optional.empty();
  }

  /** The comparisons of one version whose text the other lacks. */
  private static List<Reference> onlyIn(Trace trace, Trace other) {
    List<Reference> own = comparisonsIn(trace);
    if (!own.isEmpty()) {
      Map<String, Integer> counts = new HashMap<>();
      comparisonsIn(other).forEach(one -> counts.merge(textOf(other, one), 1, Integer::sum));
      own.removeIf(one -> counts.merge(textOf(trace, one), -1, Integer::sum) >= 0);
    }
    return own;
  }

  private static List<Reference> comparisonsIn(Trace trace) {
    List<Reference> comparisons = new ArrayList<>();
    for (Reference reference : trace.references) {
      Symbol symbol = reference.symbol();
      if (symbol != null && (symbol.isCore("Basics", ">") || symbol.isCore("Basics", ">="))) {
        comparisons.add(reference);
      }
    }
    return comparisons;
  }

  private static String textOf(Trace trace, Reference comparison) {
    StringBuilder text = new StringBuilder(comparison.name());
    comparison
        .written()
        .forEach(side -> text.append(' ').append(trace.module.text().sliceWithoutSpace(side)));
    return text.toString();
  }

  private static boolean hasLiteral(ResolvedModule module, Reference comparison) {
    return comparison.written().size() == 2
        && comparison.written().stream().anyMatch(side -> compilesToLiteral(module, side));
  }

  /** The compiler leaves out {@code toFloat}, and an {@code if True}. */
  private static boolean compilesToLiteral(ResolvedModule module, Expr expr) {
    Application call = Application.of(expr);
    if (call.head() instanceof Expr.If choice) {
      return Conditions.is(module, choice.condition(), true)
          && compilesToLiteral(module, choice.whenTrue());
    } else if (call.arguments().size() == 1) {
      return module
              .symbol(call.head())
              .filter(symbol -> symbol.isCore("Basics", "toFloat"))
              .isPresent()
          && compilesToLiteral(module, call.arguments().get(0));
    }
    return call.head() instanceof Literal;
  }
}
