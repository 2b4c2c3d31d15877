package dev.elmfix.github;

import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Diff;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.comment.InlineText;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.SummaryText;
import dev.elmfix.github.comment.Truncate;
import dev.elmfix.lint.Finding;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Brings a pull request's summary comment and threads up to date with a review. */
final class Publisher {
  private final Job job;
  private final long number;
  private final Conversation conversation;
  private final ReviewedCommit reviewed;
  private boolean hasUncheckedFailure;

  private Publisher(Job job, long number, ReviewedCommit reviewed) {
    this.job = job;
    this.number = number;
    this.reviewed = reviewed;
    conversation = job.conversation(number);
  }

  /**
   * Comments if it can, and annotates if it cannot.
   *
   * @return whether an earlier finding is still open that this run could not check
   */
  static boolean publish(Job job, JobReport report, long number, ReviewedCommit reviewed) {
    Publisher publisher = new Publisher(job, number, reviewed);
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
      report.annotate(reviewed);
    }
    return publisher.hasUncheckedFailure;
  }

  private void publish() {
    List<Finding> findings = reviewed.review().findings();
    List<Conversation.Comment> summaries =
        conversation.issueComments(Marker.start(Marker.Kind.SUMMARY, job.scope()));
    EarlierComments earlier = new EarlierComments(job, conversation, reviewed, number);
    hasUncheckedFailure = earlier.hasUncheckedFailure();
    if (findings.isEmpty() && summaries.isEmpty() && !earlier.hasFixedFindings()) {
      return;
    }
    List<CommentPlacer.Draft> drafts = drafts(earlier);
    // The list of files belongs to whatever the head was when it was read, so look afterwards.
    PullRequest now = PullRequest.read(job.api(), number);
    boolean isLagging = isLagging(now.headSha());
    if (!now.isOpen() || (!isLagging && !job.agreeUnderPath(reviewed.commit(), now.headSha()))) {
      job.log()
          .info(
              "The pull request has moved on since "
                  + reviewed.commit()
                  + ", so nothing is posted.");
      return;
    }
    summarise(summaries, earlier.unchecked());
    job.tryTo("update the comments on what is fixed", earlier::markFixed);
    if (!drafts.isEmpty() && !isLagging) {
      postReview(drafts, earlier);
    }
  }

  private boolean isLagging(String reportedHead) {
    return !reportedHead.equals(reviewed.commit())
        && reviewed.replaced().isPresent()
        && job.agreeUnderPath(reviewed.replaced().get(), reportedHead);
  }

  private List<CommentPlacer.Draft> drafts(EarlierComments earlier) {
    if (earlier.remainingLimit() == 0
        || reviewed.review().findings().stream().noneMatch(earlier::isUnposted)) {
      return List.of();
    }
    try {
      return CommentPlacer.place(
          reviewed.review(),
          Diff.read(job.api(), number),
          earlier::isUnposted,
          earlier.remainingLimit());
    } catch (ApiException e) {
      job.log().warn("Could not read the diff, so only the summary is posted. " + e.getMessage());
      return List.of();
    }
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
            .markdown(Truncate.MAX_COMMENT_CHARS, remarks, true);
    String body = new Marker(Marker.Kind.SUMMARY, job.scope(), List.of()).above(text);
    if (summaries.isEmpty()
        || !(summaries.get(0).body().equals(body)
            || conversation.editIssueComment(summaries.get(0), body))) {
      conversation.addIssueComment(body);
    }
    // Two runs at once can each have made one.
    summaries.stream().skip(1).forEach(conversation::deleteIssueComment);
  }

  private void postReview(List<CommentPlacer.Draft> drafts, EarlierComments earlier) {
    InlineText text = new InlineText(job.links(reviewed.commit()));
    List<Conversation.Inline> comments = new ArrayList<>();
    StringBuilder identity = new StringBuilder(reviewed.commit());
    for (CommentPlacer.Draft draft : drafts) {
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
    conversation.addReview(reviewed.commit(), marker.above(text.review(comments.size())), comments);
  }
}
