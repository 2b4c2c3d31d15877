package dev.elmfix.github;

import dev.elmfix.github.actions.CommitFormat;
import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Payloads;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.api.RepositoryApi;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.support.Json;
import java.util.List;
import java.util.Optional;

/** Reviews a pull request that was opened or changed, and with autofix pushes its fixes first. */
final class ReviewRun {
  private final Job job;
  private final JobReport report;
  private final Json event;
  private final PullRequest pull;

  private ReviewRun(Job job, JobReport report, Json event, PullRequest pull) {
    this.job = job;
    this.report = report;
    this.event = event;
    this.pull = pull;
  }

  static int pullRequest(Job job, JobReport report, Json event) {
    PullRequest pull = PullRequest.from(Payloads.at(event, "pull_request"));
    if (!pull.isOpen()) {
      job.log().info("The pull request is closed, so there is nothing to review.");
      return 0;
    }
    return new ReviewRun(job, report, event, withLiveBase(job, pull)).run(job.inputs().autofix());
  }

  /**
   * Reviews the pull request that a finished run was for. This event has a write token even for a
   * fork. Its result is shown on the default branch, so findings do not fail it.
   */
  static int workflowRun(Job job, JobReport report, Json event) {
    Json run = Payloads.at(event, "workflow_run");
    String repository = Payloads.text(run, "head_repository", "full_name");
    List<PullRequest> pulls =
        Payloads.text(run, "event").equals("pull_request") && !repository.isEmpty()
            ? PullRequest.withHead(
                job.api(),
                repository,
                Payloads.text(run, "head_branch"),
                Payloads.sha(run, "head_sha"))
            : List.of();
    if (pulls.isEmpty()) {
      job.log()
          .info("Nothing to do: the finished run was not for the head of an open pull request.");
    }
    pulls.forEach(pull -> new ReviewRun(job, report, event, pull).run(false));
    return 0;
  }

  /** A job that is run again gets its old event, though the base may have been changed since. */
  private static PullRequest withLiveBase(Job job, PullRequest pull) {
    try {
      PullRequest live = PullRequest.read(job.api(), pull.number());
      return live.isOpen() ? pull.withBaseOf(live) : pull;
    } catch (ApiException e) {
      if (e.isBadToken()) {
        throw e;
      }
      job.log().info("Using the base that the event names. " + e.getMessage());
      return pull;
    }
  }

  private int run(boolean wantsAutofix) {
    Comparison comparison = Comparison.of(job, pull, pull.headSha());
    if (comparison.leavesElmUntouched() && !hasEarlierComments()) {
      return report.showUntouched();
    }
    ReviewedCommit reviewed =
        wantsAutofix && mayAutofix()
            ? autofix(comparison)
            : ReviewedCommit.of(comparison, List.of());
    int status = report.show(reviewed);
    boolean hasUncheckedFailure = Publisher.publish(job, report, pull, reviewed);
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

  /** A push that takes back all changes to Elm code leaves comments to close. */
  private boolean hasEarlierComments() {
    Conversation conversation = job.conversation(pull.number());
    try {
      return !conversation.issueComments(Marker.start(Marker.Kind.SUMMARY, job.scope())).isEmpty()
          || !conversation
              .inlineComments(Marker.start(Marker.Kind.FINDINGS, job.scope()))
              .isEmpty();
    } catch (ApiException e) {
      job.log().info("Could not look for earlier comments. " + e.getMessage());
      return false;
    }
  }

  private boolean mayAutofix() {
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
    if (CommitFormat.isOwn(job.remote().get().message(pull.headSha()))) {
      return Optional.of("the last commit is elm-fix's own");
    }
    return Payloads.text(event, "sender", "type").equals("Bot")
        ? Optional.of(
            "a bot started this run, and two bots could keep undoing each other's commits")
        : Optional.empty();
  }

  private ReviewedCommit autofix(Comparison comparison) {
    PlannedPush plan = new PlannedFixes(job, comparison, PlannedFixes.SAFE, Optional.empty());
    Pusher.Outcome outcome;
    try {
      outcome = new Pusher(job, pull, new RepositoryApi(job.api())).push(plan);
    } catch (ApiException e) {
      // The review is worth posting without the fixes.
      outcome = new Pusher.Refused(plan, String.valueOf(e.getMessage()));
    }
    if (outcome instanceof Pusher.Pushed pushed) {
      report.pushed(pushed.commits());
      Conversation conversation = job.conversation(pull.number());
      String text = ReplyText.from(job.inputs().path(), pushed.reply(job, conversation));
      Marker marker = new Marker(Marker.Kind.REPLY, job.scope(), List.of(pushed.commits().get(0)));
      job.tryTo("say what was pushed", () -> conversation.addIssueComment(marker.above(text)));
      return pushed.review();
    }
    return ReviewedCommit.of(
        comparison,
        outcome instanceof Pusher.Refused refused
            ? List.of(job.log().redact("Autofix could not push. " + refused.reason()))
            : List.of());
  }
}
