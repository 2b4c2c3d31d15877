package dev.elmfix.github;

import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Payloads;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.api.RepositoryApi;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.support.Json;
import java.util.List;
import java.util.Optional;

/** Reviews a pull request that was opened or changed, and with autofix pushes its fixes first. */
final class ReviewRun {
  private static final Command.ApplyFixes SAFE_FIXES =
      new Command.ApplyFixes(List.of(), false, false, false);

  private final Job job;
  private final JobReport report;
  private final Json event;
  private final PullRequest pull;

  ReviewRun(Job job, JobReport report, Json event) {
    this.job = job;
    this.report = report;
    this.event = event;
    pull = PullRequest.from(Payloads.at(event, "pull_request"));
  }

  int run() {
    if (!pull.isOpen()) {
      job.log().info("The pull request is closed, so there is nothing to review.");
      return 0;
    }
    Comparison comparison = Comparison.of(job, pull, pull.headSha());
    ReviewedCommit reviewed =
        wantsAutofix() ? autofix(comparison) : ReviewedCommit.of(comparison, List.of());
    int status = report.show(reviewed);
    boolean hasUncheckedFailure = Publisher.publish(job, report, pull.number(), reviewed);
    if (status == 0
        && hasUncheckedFailure
        && job.inputs().fail()
        && reviewed.review().head().workspace().packages().hasServerFailed()) {
      job.log()
          .error(
              "The Elm package server failed, so earlier findings could not be checked and still stand. Run this job again.");
      return 1;
    }
    return status;
  }

  private boolean wantsAutofix() {
    if (!job.inputs().autofix()) {
      return false;
    }
    Optional<String> obstacle = obstacle();
    obstacle.ifPresent(reason -> job.log().info("No autofix, because " + reason + "."));
    return obstacle.isEmpty();
  }

  private Optional<String> obstacle() {
    if (pull.isFromFork()) {
      return Optional.of("the branch is in a fork");
    }
    if (pull.headBranch().equals(Payloads.text(event, "repository", "default_branch"))) {
      return Optional.of("the head is the default branch");
    }
    if (job.remote().get().message(pull.headSha()).lines().anyMatch(Pusher.TRAILER::equals)) {
      return Optional.of("the last commit is elm-fix's own");
    }
    return Payloads.text(event, "sender", "type").equals("Bot")
        ? Optional.of(
            "a bot started this run, and two bots could keep undoing each other's commits")
        : Optional.empty();
  }

  private ReviewedCommit autofix(Comparison comparison) {
    PlannedFixes fixes = PlannedFixes.plan(comparison, SAFE_FIXES);
    Pusher.Outcome outcome;
    try {
      outcome = new Pusher(job, pull, new RepositoryApi(job.api())).push(fixes);
    } catch (ApiException e) {
      // The review is worth posting without the fixes.
      outcome = new Pusher.Refused(fixes, String.valueOf(e.getMessage()));
    }
    if (outcome instanceof Pusher.Pushed pushed) {
      report.pushed(pushed.commits());
      Conversation conversation = job.conversation(pull.number());
      String text =
          pushed.fixes().reply(job).pushed(pushed.commits(), conversation.hasDefaultToken());
      Marker marker = new Marker(Marker.Kind.REPLY, job.scope(), List.of(pushed.commits().get(0)));
      job.tryTo(
          "say what was pushed",
          () ->
              conversation.addIssueComment(
                  marker.above(ReplyText.from(job.inputs().path(), text))));
      return pushed.fixes().reviewed(pushed.commits());
    }
    return ReviewedCommit.of(
        comparison,
        outcome instanceof Pusher.Refused refused
            ? List.of(job.log().redact("Autofix could not push. " + refused.reason()))
            : List.of());
  }
}
