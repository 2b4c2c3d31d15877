package dev.elmfix.github;

import dev.elmfix.github.api.Payloads;
import dev.elmfix.support.Json;
import java.util.List;

/** Reviews a push or a merge queue's commit. There is no pull request to comment on. */
final class CommitRun {
  private static final String NO_COMMIT = "0".repeat(40);

  private CommitRun() {}

  static int mergeGroup(Job job, JobReport report, Json event) {
    Json group = Payloads.at(event, "merge_group");
    return review(job, report, Payloads.sha(group, "base_sha"), Payloads.sha(group, "head_sha"));
  }

  static int push(Job job, JobReport report, Json event) {
    String head = Payloads.sha(event, "after");
    if (head.equals(NO_COMMIT) || event.string("ref").startsWith("refs/tags/")) {
      job.log().info("A tag or a deleted branch changes no code.");
      return 0;
    }
    String before = Payloads.sha(event, "before");
    String trunk = Payloads.text(event, "repository", "default_branch");
    // After a rebase the old tip would make the default branch's own changes look new.
    boolean isRebased =
        Payloads.isTrue(event, "forced") && !event.string("ref").equals("refs/heads/" + trunk);
    String base = before.equals(NO_COMMIT) || isRebased ? trunk : before;
    return review(job, report, MergeBases.find(job, base, trunk, head), head);
  }

  private static int review(Job job, JobReport report, String base, String head) {
    Comparison comparison = new Comparison(job, base, head);
    return comparison.leavesElmUntouched()
        ? report.showUntouched()
        : report.show(ReviewedCommit.of(comparison, List.of()));
  }
}
