package dev.elmfix.github.comment;

import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.source.FileText;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses the findings that a command fixes. */
public final class FixSelection {
  private final Review review;
  private final Command.ApplyFixes command;
  private final Optional<List<Finding>> thread;

  /**
   * Takes a command and the review under the rules that it names.
   *
   * @param thread the findings of the thread that the command was written in, if it was
   */
  public FixSelection(Review review, Command.ApplyFixes command, Optional<List<Finding>> thread) {
    this.review = review;
    this.command = command;
    this.thread = thread;
  }

  public FixPlan plan() {
    FixRequest request =
        new FixRequest(
            command.isUnsafe(),
            rule -> true,
            thread.map(this::isAmong).orElse(finding -> !spares(finding)));
    return command.includesOld()
        ? Fixer.all(review.head(), request, FixApprover.NONE)
        : Fixer.introduced(review, request, FixApprover.NONE);
  }

  /** The reply when there is no fix and nothing is left. */
  public String nothingToFix() {
    String named = command.rules().isEmpty() ? "" : " for " + Words.names(command.rules(), 5);
    if (thread.isPresent()) {
      return "I no longer find anything of this thread" + named + ", so I changed nothing.";
    }
    return command.includesOld()
        ? "There is nothing to fix" + named + "."
        : "This pull request introduces nothing to fix"
            + named
            + ". With `all`, I fix older findings too.";
  }

  /** What a plan leaves unfixed or unchecked, and why, as Markdown. */
  public List<String> leftBy(FixPlan plan) {
    List<String> items = new ArrayList<>();
    for (Finding finding : review.findings()) {
      if (thread.isEmpty() && spares(finding)) {
        items.add(
            item(
                finding,
                "This pull request adds it, so only `/elm-fix "
                    + finding.rule()
                    + "` deletes it."));
      }
    }
    for (Finding finding : thread.orElse(List.of())) {
      if (finding.isQuestion()) {
        items.add(item(finding, "A question has no automatic fix."));
      }
    }
    for (FixPlan.Unfixed unfixed : plan.remaining()) {
      items.add(
          item(
              unfixed.finding(),
              switch (unfixed.reason()) {
                case UNSAFE -> unfixed.explanation() + " `--unsafe` applies the fix anyway.";
                case DROPPED -> unfixed.explanation();
                case NO_FIX, DECLINED -> "There is no automatic fix.";
              }));
    }
    for (Notice notice : review.notices()) {
      items.add(Truncate.about(notice.path(), notice.message()));
    }
    return items;
  }

  private static String item(Finding finding, String why) {
    return Truncate.about(finding.path(), finding.message()) + ". " + Truncate.message(why);
  }

  /**
   * Recognises a thread's findings in later rounds of fixing, when their lines may have moved. One
   * that is identical to another thread's can be told from it only by its place.
   */
  private Predicate<Finding> isAmong(List<Finding> chosen) {
    Set<String> own = new HashSet<>();
    Set<String> places = new HashSet<>();
    for (Finding finding : chosen) {
      own.add(finding.identityAt(finding.path()));
      places.add(identityAndPlace(finding));
    }
    for (Finding other : review.findings()) {
      if (!places.contains(identityAndPlace(other))) {
        own.remove(other.identityAt(other.path()));
      }
    }
    return finding ->
        own.contains(finding.identityAt(finding.path()))
            || (places.contains(identityAndPlace(finding)) && isUnedited(finding));
  }

  private static String identityAndPlace(Finding finding) {
    return finding.identityAt(finding.path()) + '\0' + finding.place().span();
  }

  private boolean isUnedited(Finding finding) {
    return review
        .head()
        .workspace()
        .tree()
        .read(finding.path())
        .map(FileText::content)
        .equals(Optional.of(finding.place().text().content()));
  }

  /** A new module that nothing uses yet is often work in progress, so it goes only on request. */
  private boolean spares(Finding finding) {
    return deletesAddedFile(review, finding) && !command.rules().contains(finding.rule());
  }

  static boolean deletesAddedFile(Review review, Finding finding) {
    return finding.fix().isPresent()
        && finding.fix().get().deletions().stream().anyMatch(review::isAdded);
  }
}
