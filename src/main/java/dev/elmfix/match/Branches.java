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
    for (Term result : finalResults(branching)) {
      List<Term> inside =
          pattern.kind == Kind.LIST
              ? result.items()
              : result.is(pattern.standardName(), 1) ? result.arguments() : null;
      if (inside == null || inside.size() != 1) {
        return null;
      }
      patches.add(result);
      patches.add(inside.get(0));
    }
    return Term.of(Kind.PATCHED, patches);
  }

  /** The results of the innermost branches, in written order. */
  public static List<Term> finalResults(Term term) {
    List<Term> found = new ArrayList<>();
    addFinalResults(term, found);
    return found;
  }

  private static void addFinalResults(Term term, List<Term> found) {
    if (isBranching(term)) {
      results(term).forEach(result -> addFinalResults(result, found));
    } else {
      found.add(term);
    }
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
