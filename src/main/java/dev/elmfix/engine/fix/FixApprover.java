package dev.elmfix.engine.fix;

import dev.elmfix.lint.Finding;
import dev.elmfix.source.FileChange;
import java.util.List;
import java.util.function.Supplier;

/** Follows a run of fixes as it happens, and may decide on each. */
public interface FixApprover {
  /** Lets every fix through. */
  FixApprover NONE = new FixApprover() {};

  /** A decision on one fix. */
  enum Answer {
    YES,
    NO,
    ALL_OF_RULE,
    SKIP_RULE,
    QUIT
  }

  default Answer ask(Finding finding, Supplier<List<FileChange>> changes) {
    return Answer.ALL_OF_RULE;
  }

  /**
   * Asks about a deletion that needs a yes of its own, whatever was said about its rule.
   *
   * @param loss a sentence that says what would be lost
   */
  default Answer askDespite(String loss, Finding finding, Supplier<List<FileChange>> changes) {
    return Answer.NO;
  }

  /** Some fixes were applied and verified. */
  default void applied(List<FileChange> changes) {}

  /** All that was applied since the last commit makes this one. */
  default void completed(FixCommit commit) {}
}
