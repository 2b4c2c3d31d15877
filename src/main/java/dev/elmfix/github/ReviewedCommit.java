package dev.elmfix.github;

import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.source.FileChange;
import java.util.List;

/**
 * A review of one commit, ready to be shown.
 *
 * @param comparison the head that the run started with
 * @param commit that head, or the one that the run pushed
 * @param pushed what the run changed between the two
 * @param remarks messages about this run, for the summary
 */
record ReviewedCommit(
    Comparison comparison,
    Review review,
    String commit,
    List<FileChange> pushed,
    List<String> remarks) {
  static ReviewedCommit of(Comparison comparison, List<String> remarks) {
    return new ReviewedCommit(
        comparison, comparison.review(), comparison.headSha(), List.of(), remarks);
  }

  /** The new findings, less the questions. */
  int failures() {
    int failures = 0;
    for (Finding finding : review.findings()) {
      failures += finding.isQuestion() ? 0 : 1;
    }
    return failures;
  }

  /** Whether a file is broken or a rule crashed, so that findings may be hidden, not gone. */
  boolean mayHideFindings() {
    return review.findings().stream()
        .anyMatch(finding -> finding.rule().equals(Finding.BROKEN_FILE) || finding.isCrash());
  }
}
