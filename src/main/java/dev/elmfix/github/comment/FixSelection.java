package dev.elmfix.github.comment;

import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;

/** Chooses the findings that a command fixes. */
public final class FixSelection {
  private FixSelection() {}

  public static FixPlan plan(Review review, Command.ApplyFixes command) {
    FixRequest request =
        new FixRequest(
            command.isUnsafe(), rule -> true, finding -> !spares(review, command, finding));
    return command.includesOld()
        ? Fixer.all(review.head(), request, FixApprover.NONE)
        : Fixer.introduced(review, request, FixApprover.NONE);
  }

  /** A new module that nothing uses yet is often work in progress, so it goes only on request. */
  static boolean spares(Review review, Command.ApplyFixes command, Finding finding) {
    return deletesAddedFile(review, finding) && !command.rules().contains(finding.rule());
  }

  static boolean deletesAddedFile(Review review, Finding finding) {
    return finding.fix().isPresent()
        && finding.fix().get().deletions().stream().anyMatch(review::isAdded);
  }
}
