package dev.elmfix.github.api;

import dev.elmfix.support.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The comments and reviews of one pull request. */
public final class Conversation {
  /** Whose comments the default token writes. They stay ours when a team moves to its own token. */
  private static final String ACTIONS_BOT = "github-actions[bot]";

  private static final int MAX_CREATES = 3;

  private final Api api;
  private final Throttle throttle;
  private final long number;
  private @Nullable String viewer;

  /**
   * A comment, on the pull request as a whole or on lines of its diff.
   *
   * @param headPath the file of a comment that stands on lines of the head, not on removed ones
   * @param isOutdated whether a later push changed the lines that it stands on
   */
  public record Comment(
      long id, String body, Optional<String> headPath, boolean isReply, boolean isOutdated) {}

  /** A comment that is yet to be posted on lines of the diff. */
  public record Inline(Anchor anchor, String body) {}

  public Conversation(Api api, Throttle throttle, long number) {
    this.api = api;
    this.throttle = throttle;
    this.number = number;
  }

  /** Our own comments on the pull request as a whole that start with a text, oldest first. */
  public List<Comment> issueComments(String start) {
    return own("issues/" + number + "/comments", start);
  }

  /** Our own comments that open a thread on the diff and start with a text, oldest first. */
  public List<Comment> inlineComments(String start) {
    return inlineCommentsAndReplies(start).stream().filter(comment -> !comment.isReply()).toList();
  }

  public List<Comment> inlineCommentsAndReplies(String start) {
    return own("pulls/" + number + "/comments", start);
  }

  /** Posts a comment whose first line no other comment of ours has. */
  public void addIssueComment(String body) {
    String path = "issues/" + number + "/comments";
    create(path, path, body, Map.of("body", body));
  }

  /** Posts a reply, whose first line no other has, in the thread that a comment opens. */
  public void addReply(long firstComment, String body) {
    String list = "pulls/" + number + "/comments";
    create(list + "/" + firstComment + "/replies", list, body, Map.of("body", body));
  }

  /** Posts a review whose first line no other review of ours has. */
  public void addReview(String commit, String body, List<Inline> comments) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Inline comment : comments) {
      rows.add(comment.anchor().comment(comment.body()));
    }
    String path = "pulls/" + number + "/reviews";
    create(
        path,
        path,
        body,
        Map.of("commit_id", commit, "event", "COMMENT", "body", body, "comments", rows));
  }

  /** Changes a comment; false if someone has deleted it meanwhile. */
  public boolean editIssueComment(Comment note, String body) {
    return unlessGone(
        () -> api.write("PATCH", "issues/comments/" + note.id(), Map.of("body", body)));
  }

  /** Changes a comment on the diff; false if someone has deleted it meanwhile. */
  public boolean editInline(Comment comment, String body) {
    return unlessGone(
        () -> api.write("PATCH", "pulls/comments/" + comment.id(), Map.of("body", body)));
  }

  public void deleteIssueComment(Comment note) {
    unlessGone(() -> api.delete("issues/comments/" + note.id()));
  }

  /** Shows the author of a comment that it was seen. */
  public void react(long commentId, boolean isInThread) {
    api.write(
        "POST",
        (isInThread ? "pulls" : "issues") + "/comments/" + commentId + "/reactions",
        Map.of("content", "eyes"));
  }

  /** A create that fails without a clear answer may have worked, so look before trying again. */
  private void create(String path, String list, String body, Map<String, ?> fields) {
    for (int tries = 1; ; tries++) {
      try {
        api.write("POST", path, fields);
        return;
      } catch (ApiException e) {
        if (!e.isUncertain()) {
          throw e;
        }
        throttle.pause(Duration.ofSeconds(2L * tries));
        if (!own(list, body.substring(0, body.indexOf('\n'))).isEmpty()) {
          return;
        }
        if (tries == MAX_CREATES) {
          throw e;
        }
      }
    }
  }

  private static boolean unlessGone(Runnable request) {
    try {
      request.run();
      return true;
    } catch (ApiException e) {
      if (e.isNotFound()) {
        return false;
      }
      throw e;
    }
  }

  private List<Comment> own(String path, String start) {
    List<Comment> comments = new ArrayList<>();
    for (Json json : api.list(path)) {
      String author = Payloads.text(json, "user", "login");
      if (json.string("body").startsWith(start) && isUs(author)) {

        Optional<String> headPath =
            json.string("side").equals("RIGHT")
                ? Optional.of(json.string("path"))
                : Optional.empty();
        comments.add(
            new Comment(
                Payloads.id(json, "id"),
                json.string("body"),
                headPath,
                !Payloads.text(json, "in_reply_to_id").isEmpty(),
                json.get("path").isPresent() && Payloads.text(json, "line").isEmpty()));
      }
    }
    return comments;
  }

  private boolean isUs(String author) {
    return author.equals(ACTIONS_BOT) || isViewer(author);
  }

  /** Whether the token is, or may be, the one that every job gets. */
  public boolean hasDefaultToken() {
    try {
      return isViewer(ACTIONS_BOT);
    } catch (ApiException e) {
      return true;
    }
  }

  private boolean isViewer(String login) {
    // Unlike GET /user, this works with every kind of token.
    if (viewer == null) {
      viewer =
          Payloads.text(api.graphql("query { viewer { login } }", Map.of()), "viewer", "login");
    }
    return !login.isEmpty() && (login.equals(viewer) || login.equals(viewer + "[bot]"));
  }
}
