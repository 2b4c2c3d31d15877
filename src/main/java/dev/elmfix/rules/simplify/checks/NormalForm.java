package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Functions;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One spelling for code that is the same but for layout and arithmetic. It is never printed. */
final class NormalForm {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "Basics.negate");

  /** From here on, JavaScript's numbers have gaps. */
  private static final double FIRST_INEXACT = 0x1p53;

  private NormalForm() {}

  static Term of(Term term) {
    return of(term, Bounds.DEPTH);
  }

  static boolean isArithmetic(Term term) {
    return term.kind == Kind.NUMBER || ARITHMETIC.contains(term.standardName());
  }

  private static Term of(Term term, int depth) {
    if (term.parts.isEmpty() || depth == 0) {
      return term;
    } else if (term.kind == Kind.APPLY && Branches.isBranching(term.head())) {
      return of(withArgumentsInside(term.head(), term.arguments()), depth - 1);
    }
    List<Term> parts = new ArrayList<>(term.parts);
    parts.replaceAll(part -> of(part, depth - 1));
    switch (term.kind) {
      case IF -> {
        if (parts.get(0).is("Basics.not", 1)) {
          parts = List.of(parts.get(0).last(), parts.get(2), parts.get(1));
        }
      }
      case LET ->
          parts
              .subList(0, parts.size() - 1)
              .sort(Comparator.comparing(definition -> definition.part(0).text));
      case RECORD -> parts.sort(Comparator.comparing(field -> field.text));
      case UPDATE -> parts.subList(1, parts.size()).sort(Comparator.comparing(field -> field.text));
      case CASE -> parts = withBranchesSorted(parts);
      default -> {}
    }
    return calculated(term.with(parts));
  }

  private static Term withArgumentsInside(Term branching, List<Term> arguments) {
    List<Term> parts = new ArrayList<>(branching.parts);
    int first = branching.kind == Kind.IF ? 1 : branching.kind == Kind.CASE ? 2 : parts.size() - 1;
    for (int index = first; index < parts.size(); index += branching.kind == Kind.CASE ? 2 : 1) {
      parts.set(index, Functions.call(parts.get(index), arguments));
    }
    return branching.with(parts);
  }

  /** The order of branches does not matter if each is for another variant. */
  private static List<Term> withBranchesSorted(List<Term> parts) {
    Map<String, List<Term>> byVariant = new TreeMap<>();
    for (int index = 1; index < parts.size(); index += 2) {
      if (!(parts.get(index).source instanceof Pattern pattern
              && pattern.bare() instanceof Pattern.Constructor variant)
          || byVariant.put(variant.name().text(), parts.subList(index, index + 2)) != null) {
        return parts;
      }
    }
    List<Term> sorted = new ArrayList<>(List.of(parts.get(0)));
    byVariant.values().forEach(sorted::addAll);
    return sorted;
  }

  private static Term calculated(Term term) {
    if (term.kind != Kind.APPLY
        || !isArithmetic(term)
        || !term.arguments().stream().allMatch(part -> part.kind == Kind.NUMBER)) {
      return term;
    }
    Range range = Bounds.of(term);
    // Only sums and differences of literals are sure to give 0, and not -0.
    boolean mayBeMinusZero = range.low() == 0 && !term.is("+", 2) && !term.is("-", 2);
    if (!range.isExact() || mayBeMinusZero || Math.abs(range.low()) >= FIRST_INEXACT) {
      return term;
    }
    String digits = Double.toString(range.low());
    return Term.literal(Kind.NUMBER, digits, digits, null);
  }
}
