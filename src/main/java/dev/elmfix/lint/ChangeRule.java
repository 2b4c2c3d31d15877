package dev.elmfix.lint;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A rule that compares base and head. Its findings are questions, which fail nothing. */
public non-sealed interface ChangeRule extends Rule {
  void check(Change change, Findings findings);

  /**
   * Both sides of a review.
   *
   * @param basePath gives the path that a file of the head had in the base, through renames
   */
  record Change(Codebase base, Codebase head, UnaryOperator<String> basePath) {
    /** What a module of the head was in the base, if it was there and parsed. */
    public Optional<ResolvedModule> before(ResolvedModule module) {
      return base.module(basePath.apply(module.module().path()));
    }
  }
}
