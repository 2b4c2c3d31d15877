package dev.elmfix.github;

import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Payloads;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.CommandReader;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.support.Json;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The comment that holds a command, in the pull request's conversation or in a review thread. */
final class CommandComment {
  private final Job job;
  private final Json comment;
  private final long pullNumber;
  private final boolean isInThread;
  private final Conversation conversation;
  private @Nullable List<Conversation.Comment> ours;

  CommandComment(Job job, Json event) {
    this.job = job;
    comment = Payloads.at(event, "comment");
    isInThread = isInThread(event);
    pullNumber = Payloads.id(event, isInThread ? "pull_request" : "issue", "number");
    conversation = job.conversation(pullNumber);
  }

  /** The command in an event, if a person has just written one on an open pull request. */
  static Optional<Command> commandIn(Json event) {
    // Any writer can edit anyone's comment, so only a new comment speaks for its author.
    boolean counts =
        event.string("action").equals("created")
            && (isInThread(event)
                || !Payloads.at(event, "issue", "pull_request").members().isEmpty())
            && Payloads.text(event, isInThread(event) ? "pull_request" : "issue", "state")
                .equals("open")
            && !Payloads.text(event, "comment", "user", "type").equals("Bot");
    return counts ? CommandReader.read(Payloads.text(event, "comment", "body")) : Optional.empty();
  }

  private static boolean isInThread(Json event) {
    return event.get("issue").isEmpty();
  }

  boolean isInThread() {
    return isInThread;
  }

  long pullNumber() {
    return pullNumber;
  }

  String author() {
    return Payloads.text(comment, "user", "login");
  }

  Conversation conversation() {
    return conversation;
  }

  /** The body of the comment that opens the command's thread, if that is one of ours. */
  Optional<String> threadStart() {
    return ourComments().stream()
        .filter(own -> isInThread && own.id() == firstInThread())
        .map(Conversation.Comment::body)
        .findFirst();
  }

  void react() {
    job.tryTo("react to the comment", () -> conversation.react(id(), isInThread));
  }

  boolean isAnswered() {
    return ourComments().stream()
        .map(Conversation.Comment::body)
        .anyMatch(
            body ->
                body.startsWith(marker(job.scope()).line())
                    || body.startsWith(marker(Marker.EVERY_SCOPE).line()));
  }

  /** Answers for this job's folder. Each job of a matrix gives its own reply. */
  void reply(String markdown) {
    post(job.scope(), ReplyText.from(job.inputs().path(), markdown));
  }

  /** Answers for all the jobs of a matrix, so that the others stay quiet. */
  void replyForAll(String markdown) {
    post(Marker.EVERY_SCOPE, markdown);
  }

  private void post(String scope, String markdown) {
    String safe = job.log().redact(markdown);
    job.runner().addToJobSummary(safe);
    String body = marker(scope).above(safe);
    if (!isInThread) {
      conversation.addIssueComment(body);
      return;
    }
    try {
      conversation.addReply(firstInThread(), body);
    } catch (ApiException e) {
      if (!e.isForbidden()) {
        throw e;
      }
      job.log()
          .warn(
              "The reply is in the job summary, since this token may not comment. On a fork's pull request, write commands in the conversation, not in a thread. "
                  + e.getMessage());
    }
  }

  private List<Conversation.Comment> ourComments() {
    if (ours == null) {
      ours =
          isInThread
              ? conversation.inlineCommentsAndReplies(Marker.PREFIX)
              : conversation.issueComments(Marker.PREFIX);
    }
    return ours;
  }

  private long id() {
    return Payloads.id(comment, "id");
  }

  private long firstInThread() {
    return Payloads.text(comment, "in_reply_to_id").isEmpty()
        ? id()
        : Payloads.id(comment, "in_reply_to_id");
  }

  private Marker marker(String scope) {
    return new Marker(Marker.Kind.REPLY, scope, List.of(String.valueOf(id())));
  }
}
