package dev.elmfix.github;

import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.review.Review;
import dev.elmfix.github.actions.CommitFormat;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.FixSelection;
import dev.elmfix.github.comment.PatchText;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.report.Markdown;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The fixes that a command asks for, with one commit per rule. */
final class PlannedFixes implements PlannedPush {
  /** What autofix and the job summary apply: the safe fixes of what the change introduced. */
  static final Command.ApplyFixes SAFE = new Command.ApplyFixes(List.of(), false, false, false);

  private final Job job;
  private final Comparison comparison;
  private final Command.ApplyFixes command;
  private final Optional<FindingsMarker> thread;
  private final FixSelection selection;
  private final FixPlan plan;

  /**
   * Plans a command.
   *
   * @param thread the marker of the thread that it was written in, if it was
   */
  PlannedFixes(
      Job job, Comparison comparison, Command.ApplyFixes command, Optional<FindingsMarker> thread) {
    this.job = job;
    this.comparison = comparison;
    this.command = command;
    this.thread = thread;
    Review review = comparison.review(command);
    selection = new FixSelection(review, command, thread.map(marker -> marker.findingsIn(review)));
    plan = selection.plan();
  }

  @Override
  public Comparison comparison() {
    return comparison;
  }

  @Override
  public List<Commit> commits() {
    CommitFormat format = job.inputs().commitFormat();
    List<Commit> commits = new ArrayList<>();
    if (plan.changes().isEmpty()) {
      return commits;
    }
    for (FixCommit commit : plan.commits()) {
      String subject =
          format.subject(FixCommit.inert(commit.rule()), commit.summary(), commit.count());
      commits.add(new Commit(subject, commit.body(), commit.changes()));
    }
    return commits;
  }

  @Override
  public PlannedPush at(Comparison other) {
    return new PlannedFixes(job, other, command, thread);
  }

  @Override
  public ReplyText reply() {
    String alternative =
        "Without them it may not compile. For all the fixes, run "
            + Markdown.code(comparison.terminalCommand(command))
            + " in the root of a checkout.";
    return new ReplyText(
        subjects(),
        new PatchText(plan.changes(), alternative),
        selection.leftBy(plan),
        selection.nothingToFix());
  }

  @Override
  public ReviewedCommit reviewAfter(String newHead) {
    return new ReviewedCommit(
        comparison, comparison.review().after(plan.changes()), newHead, plan.changes(), List.of());
  }
}
