package dev.elmfix.github;

import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.github.comment.Wish;
import java.util.List;
import java.util.Optional;

/** What a command would change at one head of a pull request. */
record Fixes(Comparison comparison, Command.Repair command, FixPlan plan) {
  static Fixes plan(Comparison comparison, Command.Repair command) {
    return new Fixes(comparison, command, Wish.plan(comparison.review(command.rules()), command));
  }

  boolean isEmpty() {
    return plan.changes().isEmpty();
  }

  ReplyText reply(Job job) {
    return new ReplyText(
        comparison.review(command.rules()), command, plan, job.links(comparison.headSha()));
  }

  /** What is left once they are pushed, under the job's own rules. */
  Verdict verdict(List<String> commits) {
    return new Verdict(
        comparison.review().after(plan.changes()),
        commits.get(commits.size() - 1),
        Optional.of(comparison.headSha()),
        List.of());
  }
}
