package dev.elmfix.github;

import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.source.FileChange;
import java.util.List;

/** The commits that a command would make at one head of a pull request. */
interface PlannedPush {
  /** One commit, with a subject in the team's form. */
  record Commit(String subject, String body, List<FileChange> changes) {}

  Comparison comparison();

  List<Commit> commits();

  /** The same command, planned for another head. */
  PlannedPush at(Comparison other);

  ReplyText reply();

  /** What is left once the commits are pushed, under the job's own rules. */
  ReviewedCommit reviewAfter(String newHead);

  default List<String> subjects() {
    return commits().stream().map(Commit::subject).toList();
  }
}
