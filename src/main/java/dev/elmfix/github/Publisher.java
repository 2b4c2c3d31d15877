package dev.elmfix.github;

import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Diff;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.comment.Cuts;
import dev.elmfix.github.comment.InlineText;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.SummaryText;
import dev.elmfix.lint.Finding;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Brings a pull request's summary comment and threads up to date with a verdict. */
final class Publisher {
  private final Job job;
  private final long number;
  private final Conversation conversation;
  private final Verdict verdict;
  private boolean hasHiddenFailure;

  private Publisher(Job job, long number, Verdict verdict) {
    this.job = job;
    this.number = number;
    this.verdict = verdict;
    conversation = job.conversation(number);
  }

  /**
   * Comments if it can, and annotates if it cannot.
   *
   * @return whether an earlier finding is still open that this run could not check
   */
  static boolean publish(Job job, JobReport report, long number, Verdict verdict) {
    Publisher publisher = new Publisher(job, number, verdict);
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
      report.annotate(verdict);
    }
    return publisher.hasHiddenFailure;
  }

  private void publish() {
    List<Finding> findings = verdict.review().findings();
    List<Conversation.Comment> summaries =
        conversation.notes(Marker.start(Marker.Kind.SUMMARY, job.scope()));
    Raised raised = new Raised(job, conversation, verdict, number);
    hasHiddenFailure = raised.hasHiddenFailure();
    if (findings.isEmpty() && summaries.isEmpty() && !raised.needsTidying()) {
      return;
    }
    List<Placer.Draft> drafts = drafts(raised);
    // The list of files belongs to whatever the head was when it was read, so look afterwards.
    PullRequest now = PullRequest.read(job.api(), number);
    boolean isLagging = isLagging(now.headSha());
    if (!now.isOpen() || (!isLagging && !job.seesNoChange(verdict.commit(), now.headSha()))) {
      job.log()
          .info(
              "The pull request has moved on since "
                  + verdict.commit()
                  + ", so nothing is posted.");
      return;
    }
    summarise(summaries, raised.unchecked());
    job.tryTo("update the comments on what is fixed", raised::tidy);
    if (!drafts.isEmpty() && !isLagging) {
      postReview(drafts, raised);
    }
  }

  private boolean isLagging(String reportedHead) {
    return !reportedHead.equals(verdict.commit())
        && verdict.replaced().isPresent()
        && job.seesNoChange(verdict.replaced().get(), reportedHead);
  }

  private List<Placer.Draft> drafts(Raised raised) {
    if (raised.room() == 0 || verdict.review().findings().stream().noneMatch(raised::isFresh)) {
      return List.of();
    }
    try {
      return Placer.place(
          verdict.review(), Diff.read(job.api(), number), raised::isFresh, raised.room());
    } catch (ApiException e) {
      job.log().warn("Could not read the diff, so only the summary is posted. " + e.getMessage());
      return List.of();
    }
  }

  private void summarise(List<Conversation.Comment> earlier, int unchecked) {
    List<String> remarks = new ArrayList<>(verdict.remarks());
    if (unchecked > 0) {
      remarks.add(
          "I could not check "
              + Words.count(unchecked, "earlier comment")
              + " this time, and left "
              + (unchecked == 1 ? "it" : "them")
              + " open.");
    }
    String text =
        new SummaryText(verdict.review(), job.links(verdict.commit()), job.inputs().path())
            .markdown(Cuts.COMMENT, remarks, true);
    String body = new Marker(Marker.Kind.SUMMARY, job.scope(), List.of()).above(text);
    if (earlier.isEmpty()
        || !(earlier.get(0).body().equals(body) || conversation.editNote(earlier.get(0), body))) {
      conversation.addNote(body);
    }
    // Two runs at once can each have made one.
    earlier.stream().skip(1).forEach(conversation::deleteNote);
  }

  private void postReview(List<Placer.Draft> drafts, Raised raised) {
    InlineText text = new InlineText(job.links(verdict.commit()));
    List<Conversation.Inline> comments = new ArrayList<>();
    StringBuilder identity = new StringBuilder(verdict.commit());
    for (Placer.Draft draft : drafts) {
      Marker marker = raised.marker(draft.findings());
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
    conversation.addReview(verdict.commit(), marker.above(text.review(comments.size())), comments);
  }
}
