package dev.elmfix.github.fetch;

import dev.elmfix.support.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;

/** Finds a merge base by fetching more and more history, without its files. */
public final class MergeBaseSearch {
  private static final List<Integer> DEPTHS = List.of(50, 1_000, GitServer.FULL_DEPTH);

  private MergeBaseSearch() {}

  /**
   * The merge base of a commit and another commit or a branch.
   *
   * @param fallback stands in for a base that no longer exists
   */
  public static String find(GitServer server, String base, String fallback, String head) {
    ObjectId other =
        resolve(server, base)
            .or(() -> resolve(server, fallback))
            .orElseThrow(
                () ->
                    new InputException(
                        "The repository has neither `" + base + "` nor `" + fallback + "`."));
    List<ObjectId> tips = List.of(other, ObjectId.fromString(head));
    for (int depth : DEPTHS) {
      try (TemporaryRepository history = TemporaryRepository.create()) {
        server.fetch(
            history.git(),
            tips,
            Set.of(),
            GitServer.Content.COMMIT_ONLY,
            depth,
            "the history of " + head);
        Optional<String> found = certainMergeBase(history.git(), tips);
        if (found.isPresent()) {
          return found.get();
        }
      } catch (IOException e) {
        throw InputException.failedTo("read the history of " + head, e);
      }
    }
    throw new InputException("`" + base + "` and " + head + " have no history in common.");
  }

  private static Optional<ObjectId> resolve(GitServer server, String revision) {
    try (TemporaryRepository scratch = TemporaryRepository.create()) {
      if (!ObjectId.isId(revision)) {
        return server.tipOf(scratch.git(), revision);
      }
      ObjectId commit = ObjectId.fromString(revision);
      return server.hasCommit(scratch.git(), commit) ? Optional.of(commit) : Optional.empty();
    }
  }

  /** A common ancestor is the newest one only if no line of history was cut off above it. */
  private static Optional<String> certainMergeBase(Repository history, List<ObjectId> tips)
      throws IOException {
    ObjectId common;
    try (RevWalk walk = walkFrom(history, tips)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      common = walk.next();
    }
    if (common == null) {
      return Optional.empty();
    }
    Set<ObjectId> cutOff = history.getObjectDatabase().getShallowCommits();
    try (RevWalk walk = walkFrom(history, tips)) {
      walk.markUninteresting(walk.parseCommit(common));
      for (RevCommit commit : walk) {
        if (cutOff.contains(commit)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(common.name());
  }

  private static RevWalk walkFrom(Repository history, List<ObjectId> tips) throws IOException {
    RevWalk walk = new RevWalk(history);
    walk.setRetainBody(false);
    for (ObjectId tip : tips) {
      walk.markStart(walk.parseCommit(tip));
    }
    return walk;
  }
}
