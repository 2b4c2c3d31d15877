package dev.elmfix.engine.fix;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.source.FileChange;
import java.util.List;

/**
 * The outcome of fixing in memory.
 *
 * @param changes the sum of all commits
 * @param result the tree after them
 * @param remaining the requested findings that are still there
 */
public record FixPlan(
    List<FixCommit> commits, List<FileChange> changes, Analysis result, List<Unfixed> remaining) {

  /** Why a finding is left. */
  public enum Reason {
    NO_FIX,
    UNSAFE,
    DECLINED,
    /** The fix would have broken something, or touched a file under {@link Protection}. */
    DROPPED
  }

  /**
   * A finding that is left.
   *
   * @param explanation a sentence, or empty if the reason says it all
   */
  public record Unfixed(Finding finding, Reason reason, String explanation) {}
}
