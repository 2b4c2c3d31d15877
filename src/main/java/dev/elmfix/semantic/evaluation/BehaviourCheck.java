package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Holds edited versions of a top-level definition against the original, by when their code runs. It
 * takes on trust that they compute the same value.
 */
public final class BehaviourCheck {
  private final Trace before;
  private final LoopCheck loops;
  private final TimingCheck timing;
  private final EffectCheck effects;
  private final ComparisonCheck comparisons;

  /** Prepares for one definition of a codebase. */
  public BehaviourCheck(
      Codebase codebase, TypeFacts types, ResolvedModule module, Declaration.Value original) {
    before = new Trace(module, original);
    loops = new LoopCheck(before);
    timing = new TimingCheck(codebase, types, before);
    effects = new EffectCheck(codebase, types, before);
    comparisons = new ComparisonCheck(types, before);
  }

  /** Whether the original has a function that calls itself, or anything that logs or crashes. */
  public boolean hasRecursionOrEffect() {
    return loops.hasRecursion() || effects.hasAny();
  }

  /** Tells which deletions need no comparison. With recursion or an effect, all need one. */
  public Predicate<List<Span>> harmlessDeletions() {
    return hasRecursionOrEffect() ? spans -> false : new HarmlessDeletions(before)::include;
  }

  /**
   * The first way in which an edited version may behave otherwise.
   *
   * @param module the edited module, or an excerpt of it
   * @param removesLogs whether the edit is meant to remove calls of {@code Debug.log}
   */
  public Optional<Difference> with(
      ResolvedModule module, Declaration.Value edited, boolean removesLogs) {
    Trace after = new Trace(module, edited);
    return loops
        .compare(after)
        .or(() -> timing.compare(after))
        .or(() -> effects.compare(after, removesLogs))
        .or(() -> comparisons.compare(after));
  }
}
