package dev.elmfix.github;

import dev.elmfix.github.actions.CommitFormat;
import dev.elmfix.github.api.ApiException;
import dev.elmfix.github.api.Branch;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.api.RepositoryApi;
import java.util.ArrayList;
import java.util.List;

/** Puts planned commits on a pull request's branch: all of them in one move, or none. */
final class Pusher {

  /** In each round one job of a matrix wins the race for the branch. */
  private static final int MAX_ROUNDS = 10;

  private final Job job;
  private final PullRequest pull;
  private final RepositoryApi repositoryApi;

  /** How a push ended. */
  sealed interface Outcome {}

  record Pushed(PlannedPush plan, List<String> commits) implements Outcome {
    String reply(Job job, Conversation conversation) {
      return plan.reply()
          .pushed(commits, job.links(commits.get(0)), conversation.hasDefaultToken());
    }

    ReviewedCommit review() {
      return plan.reviewAfter(commits.get(commits.size() - 1));
    }
  }

  record NothingToPush(PlannedPush plan) implements Outcome {}

  /** The reason is plain text in which backticks mark code. */
  record Refused(PlannedPush plan, String reason) implements Outcome {}

  record Moved() implements Outcome {}

  Pusher(Job job, PullRequest pull, RepositoryApi repositoryApi) {
    this.job = job;
    this.pull = pull;
    this.repositoryApi = repositoryApi;
  }

  Outcome push(PlannedPush first) {
    PlannedPush plan = first;
    for (int round = 1; !plan.commits().isEmpty(); round++) {
      String start = plan.comparison().headSha();
      if (pull.headRepository().isEmpty()) {
        return new Refused(plan, "The fork that held the branch is gone.");
      }
      if (pull.isFromFork() && !pull.maintainerCanModify()) {
        return new Refused(
            plan, "The branch is in a fork that does not allow edits by maintainers.");
      }
      String tip;
      try {
        Branch branch = new Branch(job.api(), job.throttle(), pull);
        tip = branch.tip();
        if (tip.equals(start)) {
          List<String> commits = commit(plan);
          tip = branch.advance(start, commits.get(commits.size() - 1));
          if (commits.contains(tip)) {
            return new Pushed(plan, commits);
          }
        }
      } catch (ApiException e) {
        if (e.isUncertain()) {
          throw e;
        }
        return new Refused(plan, cause(e) + e.getMessage());
      }
      if (round == MAX_ROUNDS || !mayPlanAgain(start, tip)) {
        return new Moved();
      }
      plan = plan.at(Comparison.of(job, pull, tip));
    }
    return new NothingToPush(plan);
  }

  /** A push to other folders, or by another command, is no obstacle. A person's edits are. */
  private boolean mayPlanAgain(String start, String tip) {
    return job.agreeUnderPath(start, tip) || CommitFormat.isOwn(job.remote().get().message(tip));
  }

  private List<String> commit(PlannedPush plan) {
    List<String> commits = new ArrayList<>();
    String parent = plan.comparison().headSha();
    String tree = job.remote().get().treeId(parent, "");
    for (PlannedPush.Commit commit : plan.commits()) {
      tree =
          repositoryApi.createTree(
              pull.headRepository(), tree, commit.changes(), plan.comparison()::isExecutable);
      String message = job.inputs().commitFormat().message(commit.subject(), commit.body());
      parent = repositoryApi.createCommit(pull.headRepository(), parent, tree, message);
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
