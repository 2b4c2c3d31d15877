package dev.elmfix.github;

import dev.elmfix.engine.review.Review;
import dev.elmfix.github.api.Diff;
import dev.elmfix.lint.Finding;
import java.util.ArrayList;
import java.util.List;

/**
 * The inline comments that a run adds.
 *
 * @param commit the commit whose lines they stand on
 */
record NewComments(String commit, List<CommentPlacer.Draft> drafts) {
  /** Whether any finding could get a comment, so that the diff is worth reading. */
  static boolean arePossible(ReviewedCommit reviewed, EarlierComments earlier) {
    return reviewed.review().findings().stream()
        .anyMatch(
            finding ->
                (earlier.remainingLimit() > 0 && earlier.isUnposted(finding))
                    || earlier.lostSuggestion(finding));
  }

  /**
   * Places the comments. Just after a push, GitHub's diff may still be that of the old head. They
   * then go on the old head's lines, and GitHub carries them over to the new ones.
   *
   * @param isLagging whether GitHub reports the head that this run has replaced
   */
  static NewComments place(
      ReviewedCommit reviewed, EarlierComments earlier, Diff diff, boolean isLagging) {
    boolean fitsOld =
        reviewed.pushed().stream()
            .allMatch(change -> diff.agreesWith(change.path(), change.before()));
    boolean fitsNew =
        reviewed.pushed().stream()
            .allMatch(change -> diff.agreesWith(change.path(), change.after()));
    if (fitsOld && (isLagging || !fitsNew)) {
      Review beforePush = reviewed.comparison().review();
      earlier.recognise(beforePush);
      return new NewComments(
          reviewed.comparison().headSha(),
          CommentPlacer.place(beforePush, diff, earlier::isUnposted, earlier.remainingLimit()));
    }
    List<CommentPlacer.Draft> drafts =
        CommentPlacer.place(
            reviewed.review(),
            diff,
            finding -> earlier.isUnposted(finding) || earlier.lostSuggestion(finding),
            earlier.remainingLimit() + earlier.outdatedCount());
    return new NewComments(reviewed.commit(), worthPosting(drafts, earlier));
  }

  /**
   * A finding is posted again only with a suggestion. That comment replaces one, so the limit
   * allows it.
   */
  private static List<CommentPlacer.Draft> worthPosting(
      List<CommentPlacer.Draft> drafts, EarlierComments earlier) {
    List<CommentPlacer.Draft> kept = new ArrayList<>();
    int allowed = earlier.remainingLimit();
    for (CommentPlacer.Draft draft : drafts) {
      List<Finding> unposted = draft.findings().stream().filter(earlier::isUnposted).toList();
      if (draft.suggestion().isPresent() && unposted.size() < draft.findings().size()) {
        kept.add(draft);
      } else if (!unposted.isEmpty() && allowed > 0) {
        allowed--;
        kept.add(new CommentPlacer.Draft(unposted, draft.anchor(), draft.suggestion()));
      }
    }
    return kept;
  }

  List<Finding> findings() {
    return drafts.stream().flatMap(draft -> draft.findings().stream()).toList();
  }
}
