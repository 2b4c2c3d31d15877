package dev.elmfix.match;

import dev.elmfix.match.Term.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at the results of an {@code if}, {@code case} or {@code let}. */
public final class Branches {
  /** Functions that can be taken off every branch, after which the branches still have one type. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "Maybe.Just",
          "Result.Ok",
          "Result.Err",
          "Task.succeed",
          "Task.fail",
          "Json.Decode.succeed",
          "Random.constant");

  private Branches() {}

  public static boolean isBranching(Term term) {
    return term.kind == Kind.IF || term.kind == Kind.CASE || term.kind == Kind.LET;
  }

  /**
   * Takes a pattern's wrapper, such as {@code Just}, off every result, if they all have it.
   *
   * @param listsToo whether a list of one item counts as a wrapper
   */
  static @Nullable Term unwrap(Term pattern, Term branching, boolean listsToo) {
    boolean isWrapper =
        pattern.kind == Kind.LIST
            ? listsToo && pattern.parts.size() == 1 && !pattern.last().standsForItems()
            : pattern.parts.size() == 2 && WRAPPERS.contains(pattern.standardName());
    if (!isWrapper || branching.source == null) {
      return null;
    }
    List<Term> patches = new ArrayList<>(List.of(branching));
    return unwrap(pattern, branching, patches) ? Term.of(Kind.PATCHED, patches) : null;
  }

  private static boolean unwrap(Term pattern, Term term, List<Term> patches) {
    if (isBranching(term)) {
      for (Term result : results(term)) {
        if (!unwrap(pattern, result, patches)) {
          return false;
        }
      }
      return true;
    }
    List<Term> inside =
        pattern.kind == Kind.LIST
            ? term.items()
            : term.is(pattern.standardName(), 1) ? term.arguments() : null;
    if (inside == null || inside.size() != 1) {
      return false;
    }
    patches.add(term);
    patches.add(inside.get(0));
    return true;
  }

  public static List<Term> results(Term branching) {
    if (branching.kind != Kind.CASE) {
      return branching.kind == Kind.IF ? branching.parts.subList(1, 3) : List.of(branching.last());
    }
    List<Term> bodies = new ArrayList<>();
    for (int index = 2; index < branching.parts.size(); index += 2) {
      bodies.add(branching.part(index));
    }
    return bodies;
  }
}
