package dev.elmfix.github;

import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import java.util.List;
import java.util.Optional;

/**
 * A review of one commit, ready to be shown.
 *
 * @param replaced the head before this run pushed, which GitHub may still report for a moment
 * @param remarks messages about this run, for the summary
 */
record ReviewedCommit(
    Review review, String commit, Optional<String> replaced, List<String> remarks) {
  static ReviewedCommit of(Comparison comparison, List<String> remarks) {
    return new ReviewedCommit(comparison.review(), comparison.headSha(), Optional.empty(), remarks);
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
