package dev.elmfix.lint;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.types.errors.Retyping;
import java.util.Optional;
import java.util.function.Supplier;

/** A rule that looks across modules. */
public non-sealed interface ProjectRule extends Rule {
  void check(Codebase codebase, Findings findings);

  /**
   * Whether a change certainly leaves the findings as they are, so that a review can skip the rule.
   * It is worth answering only if the rule is slow.
   *
   * @param edits empty if more changed than the code inside modules
   */
  default boolean isSameAfter(Supplier<Optional<Retyping>> edits) {
    return false;
  }
}
