package dev.elmfix.github;

import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.FixSelection;
import dev.elmfix.github.comment.ReplyText;
import java.util.List;
import java.util.Optional;

/** What a command would change at one head of a pull request. */
record PlannedFixes(Comparison comparison, Command.ApplyFixes command, FixPlan plan) {
  static PlannedFixes plan(Comparison comparison, Command.ApplyFixes command) {
    return new PlannedFixes(
        comparison, command, FixSelection.plan(comparison.review(command.rules()), command));
  }

  boolean isEmpty() {
    return plan.changes().isEmpty();
  }

  ReplyText reply(Job job) {
    return new ReplyText(
        comparison.review(command.rules()), command, plan, job.links(comparison.headSha()));
  }

  /** What is left once they are pushed, under the job's own rules. */
  ReviewedCommit reviewed(List<String> commits) {
    return new ReviewedCommit(
        comparison.review().after(plan.changes()),
        commits.get(commits.size() - 1),
        Optional.of(comparison.headSha()),
        List.of());
  }
}
