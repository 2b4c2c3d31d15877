package dev.elmfix.github;

import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Branch;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.api.RepositoryApi;
import java.util.ArrayList;
import java.util.List;

/** Puts fixes on a pull request's branch: all of them in one move, or none. */
final class Pusher {
  /** Ends the message of each of our commits, so that autofix never answers its own push. */
  static final String TRAILER = "Generated-by: elm-fix";

  /** In each round one job of a matrix wins the race for the branch. */
  private static final int MAX_ROUNDS = 10;

  private final Job job;
  private final PullRequest pull;
  private final RepositoryApi repositoryApi;

  /** How a push ended. */
  sealed interface Outcome {}

  record Pushed(PlannedFixes fixes, List<String> commits) implements Outcome {}

  record NothingToPush(PlannedFixes fixes) implements Outcome {}

  /** The reason is plain text in which backticks mark code. */
  record Refused(PlannedFixes fixes, String reason) implements Outcome {}

  record Moved() implements Outcome {}

  Pusher(Job job, PullRequest pull, RepositoryApi repositoryApi) {
    this.job = job;
    this.pull = pull;
    this.repositoryApi = repositoryApi;
  }

  Outcome push(PlannedFixes first) {
    PlannedFixes fixes = first;
    for (int round = 1; !fixes.isEmpty(); round++) {
      String start = fixes.comparison().headSha();
      if (pull.headRepository().isEmpty()) {
        return new Refused(fixes, "The fork that held the branch is gone.");
      }
      if (pull.isFromFork() && !pull.maintainerCanModify()) {
        return new Refused(
            fixes, "The branch is in a fork that does not allow edits by maintainers.");
      }
      String tip;
      try {
        Branch branch = new Branch(job.api(), job.throttle(), pull);
        tip = branch.tip();
        if (tip.equals(start)) {
          List<String> commits = commit(fixes);
          tip = branch.advance(start, commits.get(commits.size() - 1));
          if (commits.contains(tip)) {
            return new Pushed(fixes, commits);
          }
        }
      } catch (ApiException e) {
        if (e.isUncertain()) {
          throw e;
        }
        return new Refused(fixes, cause(e) + e.getMessage());
      }
      // Try again on the new tip only if it changed no code that the command was about.
      if (round == MAX_ROUNDS || !job.agreeUnderPath(start, tip)) {
        return new Moved();
      }
      fixes = PlannedFixes.plan(Comparison.of(job, pull, tip), fixes.command());
    }
    return new NothingToPush(fixes);
  }

  private List<String> commit(PlannedFixes fixes) {
    List<String> commits = new ArrayList<>();
    String parent = fixes.comparison().headSha();
    String tree = job.remote().get().treeId(parent, "");
    for (FixCommit commit : fixes.plan().commits()) {
      tree =
          repositoryApi.createTree(
              pull.headRepository(), tree, commit.changes(), fixes.comparison()::isExecutable);
      parent =
          repositoryApi.createCommit(
              pull.headRepository(), parent, tree, commit.message() + "\n" + TRAILER + "\n");
      commits.add(parent);
    }
    return commits;
  }

  private String cause(ApiException refusal) {
    if (refusal.isRateLimit()) {
      return "";
    }
    if (pull.isFromFork()) {
      return "The branch is in a fork that this token cannot write to. ";
    }
    return refusal.isForbidden()
        ? "The token may lack `contents: write`, or the branch is protected. "
        : "The branch may be protected. ";
  }
}
