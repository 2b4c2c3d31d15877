package dev.elmfix.engine.fix;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.check.Deletions;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.source.FileChange;
import java.util.List;
import java.util.Optional;

/**
 * The verified fix of one finding, for someone who picks fixes one at a time.
 *
 * @param hazard how it can change behaviour, which makes it unsafe; a sentence
 */
public record SingleFix(List<FileChange> changes, Optional<String> hazard) {

  /** The fix or, if that fails verification, its fallback. Empty if neither would compile. */
  public static Optional<SingleFix> of(Analysis analysis, Finding finding) {
    Fix fix = finding.fix().orElse(null);
    if (fix == null || Deletions.unblocked(analysis.workspace(), List.of(finding)).isEmpty()) {
      return Optional.empty();
    }
    FixAttempt attempt = FixAttempt.of(analysis, List.of(finding), !fix.isSafe());
    if (attempt.isSound()) {
      return Optional.of(new SingleFix(attempt.changes(), fix.hazard()));
    }
    Optional<SingleFix> fallback = of(analysis, finding.withFix(fix.fallback()));
    return fallback.isPresent() || !attempt.compiles()
        ? fallback
        : Optional.of(
            new SingleFix(attempt.changes(), attempt.faults().values().stream().findFirst()));
  }
}
