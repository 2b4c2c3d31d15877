package dev.elmfix.github;

import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Diff;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.comment.AdviceText;
import dev.elmfix.github.comment.InlineText;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.SummaryText;
import dev.elmfix.github.comment.Truncate;
import dev.elmfix.lint.Finding;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Brings a pull request's summary comment and threads up to date with a review. */
final class Publisher {
  /** How often to look whether GitHub has caught up with this run's push. */
  private static final int MAX_LOOKS = 4;

  private final Job job;
  private final PullRequest pull;
  private final Conversation conversation;
  private final ReviewedCommit reviewed;
  private boolean hasUncheckedFailure;

  private Publisher(Job job, PullRequest pull, ReviewedCommit reviewed) {
    this.job = job;
    this.pull = pull;
    this.reviewed = reviewed;
    conversation = job.conversation(pull.number());
  }

  /**
   * Comments if it can, and annotates if it cannot.
   *
   * @return whether an earlier finding is still open that this run could not check
   */
  static boolean publish(Job job, JobReport report, PullRequest pull, ReviewedCommit reviewed) {
    Publisher publisher = new Publisher(job, pull, reviewed);
    try {
      publisher.publish();
    } catch (InputException e) {
      String outcome = " The findings are in the annotations and the job summary.";
      if (e instanceof ApiException refusal && refusal.isForbidden()) {
        job.log()
            .info(
                "This token may not comment, as is usual for forks and Dependabot. "
                    + e.getMessage()
                    + outcome);
      } else {
        job.log().warn("Could not post everything. " + e.getMessage() + outcome);
      }
      report.showWithoutComments(reviewed);
    }
    return publisher.hasUncheckedFailure;
  }

  private void publish() {
    List<Finding> findings = reviewed.review().findings();
    List<Conversation.Comment> summaries =
        conversation.issueComments(Marker.start(Marker.Kind.SUMMARY, job.scope()));
    EarlierComments earlier =
        new EarlierComments(job, conversation, text(reviewed.commit()), reviewed, pull.number());
    hasUncheckedFailure = earlier.hasUncheckedFailure();
    if (findings.isEmpty() && summaries.isEmpty() && !earlier.hasFixedFindings()) {
      return;
    }
    boolean needsDiff = NewComments.arePossible(reviewed, earlier);
    if (needsDiff && !reviewed.pushed().isEmpty()) {
      awaitOwnPush();
    }
    Optional<Diff> diff = needsDiff ? readDiff() : Optional.empty();
    // The list of files belongs to whatever the head was when it was read, so look afterwards.
    PullRequest now = PullRequest.read(job.api(), pull.number());
    boolean isLagging = isLagging(now.headSha());
    if (!now.isOpen()
        || !now.baseBranch().equals(pull.baseBranch())
        || (!isLagging && !job.agreeUnderPath(reviewed.commit(), now.headSha()))) {
      job.log()
          .info(
              "The pull request has moved on since "
                  + reviewed.commit()
                  + ", so nothing is posted.");
      return;
    }
    summarise(summaries, earlier.unchecked());
    job.tryTo("update the comments on what is fixed", earlier::markFixed);
    diff.map(known -> NewComments.place(reviewed, earlier, known, isLagging))
        .filter(comments -> !comments.drafts().isEmpty())
        .ifPresent(comments -> postReview(comments, earlier));
  }

  private void awaitOwnPush() {
    for (int look = 1;
        look < MAX_LOOKS && isLagging(PullRequest.read(job.api(), pull.number()).headSha());
        look++) {
      job.throttle().pause(Duration.ofSeconds(look));
    }
  }

  /** Whether GitHub still reports the head that this run has pushed on top of. */
  private boolean isLagging(String reportedHead) {
    return !reportedHead.equals(reviewed.commit())
        && !reviewed.pushed().isEmpty()
        && job.agreeUnderPath(reviewed.comparison().headSha(), reportedHead);
  }

  private Optional<Diff> readDiff() {
    try {
      return Optional.of(Diff.read(job.api(), pull.number()));
    } catch (ApiException e) {
      job.log().warn("Could not read the diff, so only the summary is posted. " + e.getMessage());
      return Optional.empty();
    }
  }

  private InlineText text(String commit) {
    return new InlineText(
        job.links(commit), new AdviceText(reviewed.review().head(), !pull.isFromFork()));
  }

  private void summarise(List<Conversation.Comment> summaries, int unchecked) {
    List<String> remarks = new ArrayList<>(reviewed.remarks());
    if (unchecked > 0) {
      remarks.add(
          "I could not check "
              + Words.count(unchecked, "earlier comment")
              + " this time, and left "
              + (unchecked == 1 ? "it" : "them")
              + " open.");
    }
    String text =
        new SummaryText(reviewed.review(), job.links(reviewed.commit()), job.inputs().path())
            .markdown(Truncate.MAX_COMMENT_CHARS, remarks, Optional.empty());
    String body = new Marker(Marker.Kind.SUMMARY, job.scope(), List.of()).above(text);
    if (summaries.isEmpty()
        || !(summaries.get(0).body().equals(body)
            || conversation.editIssueComment(summaries.get(0), body))) {
      conversation.addIssueComment(body);
    }
    // Two runs at once can each have made one.
    summaries.stream().skip(1).forEach(conversation::deleteIssueComment);
  }

  private void postReview(NewComments added, EarlierComments earlier) {
    InlineText text = text(added.commit());
    List<Conversation.Inline> comments = new ArrayList<>();
    StringBuilder identity = new StringBuilder(reviewed.commit());
    for (CommentPlacer.Draft draft : added.drafts()) {
      Marker marker = earlier.marker(draft.findings());
      identity.append(marker.line());
      comments.add(
          new Conversation.Inline(
              draft.anchor(),
              marker.above(
                  text.comment(
                      draft.findings(), Optional.of(draft.anchor()), draft.suggestion()))));
    }
    Marker marker =
        new Marker(Marker.Kind.REVIEW, job.scope(), List.of(Marker.digest(identity.toString())));
    conversation.addReview(added.commit(), marker.above(text.review(comments.size())), comments);
    job.tryTo("close the outdated comments", () -> earlier.markReplaced(added.findings()));
  }
}
