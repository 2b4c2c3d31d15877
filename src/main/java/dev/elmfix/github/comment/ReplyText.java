package dev.elmfix.github.comment;

import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.report.Markdown;
import dev.elmfix.report.Patches;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.List;

/** The answers to a command to fix. */
public final class ReplyText {
  /** The answer to {@code /elm-fix help}. */
  public static final String HELP =
      """
      Put a command on a line of its own. Fixing needs write permission, and makes one commit per rule.

      | command | what I do |
      | --- | --- |
      | `/elm-fix` | Fix what this pull request introduced. |
      | `/elm-fix NoUnused.Variables …` | The same, for the named rules only. |
      | `/elm-fix all` | Fix the older findings too. |
      | `/elm-fix --dry-run` | Reply with the diff, and push nothing. |
      | `/elm-fix --unsafe` | Also apply fixes that can change behaviour. |
      | `/elm-fix help` | Show this table. |

      They combine, as in `/elm-fix all NoUnused.Exports --dry-run`. \
      I delete a module that this pull request adds only if you name `NoUnused.Modules`.""";

  private static final int LIST_CHARS = 6_000;
  private static final int PATCH_CHARS = 44_000;

  private final Review review;
  private final Command.ApplyFixes command;
  private final FixPlan plan;
  private final Permalinks links;

  public ReplyText(Review review, Command.ApplyFixes command, FixPlan plan, Permalinks links) {
    this.review = review;
    this.command = command;
    this.plan = plan;
    this.links = links;
  }

  /** A message in which backticks mark code. */
  public static String plain(String message) {
    return Truncate.message(message);
  }

  /** Names the job of a matrix above its reply. */
  public static String from(String path, String reply) {
    return (path.isEmpty() ? "" : "**In " + Markdown.code(path) + "**\n\n") + reply;
  }

  /** For commits that were pushed, one for each of the plan's. */
  public String pushed(List<String> commits, boolean withDefaultToken) {
    List<String> items = new ArrayList<>();
    for (int index = 0; index < commits.size(); index++) {
      items.add(
          links.toCommit(commits.get(index))
              + " "
              + Truncate.message(plan.commits().get(index).subject()));
    }
    return "I pushed "
        + Words.count(commits.size(), "commit")
        + ". Pull before you push again.\n\n"
        + Truncate.list(items, LIST_CHARS)
        + left()
        + (withDefaultToken
            ? "\n\nA push with the default token does not start your checks. Approve the waiting runs or push again, or give elm-fix an App's `token`."
            : "");
  }

  public String nothing() {
    String left = left();
    if (!left.isEmpty()) {
      return "I found nothing that I can fix, so I pushed nothing." + left;
    }
    String named = command.rules().isEmpty() ? "" : " for " + Words.names(command.rules(), 5);
    return command.includesOld()
        ? plain("There is nothing to fix" + named + ".")
        : plain(
            "This pull request introduces nothing to fix"
                + named
                + ". With `all`, I fix older findings too.");
  }

  public String dryRun() {
    List<String> items =
        plan.commits().stream().map(commit -> Truncate.message(commit.subject())).toList();
    return "Without `--dry-run` I would push "
        + Words.count(items.size(), "commit")
        + ":\n\n"
        + Truncate.list(items, LIST_CHARS)
        + "\n\n"
        + patch()
        + left();
  }

  /** For fixes that could not be pushed, with a message that says why. */
  public String refused(String reason) {
    return "I could not push the fixes. "
        + plain(reason)
        + "\n\nTo apply them yourself, save this patch as `fixes.patch` and run `git apply fixes.patch` in the repository's root.\n\n"
        + patch()
        + left();
  }

  /** Whole files only, so that what is shown still applies. */
  private String patch() {
    StringBuilder shown = new StringBuilder();
    int cut = 0;
    for (FileChange change : plan.changes()) {
      String patch = Patches.of(List.of(change));
      // The fence grows with the backticks inside, and copying from a page loses carriage returns.
      if (shown.length() + patch.length() > PATCH_CHARS
          || patch.contains("`".repeat(100))
          || patch.contains("\r")) {
        cut++;
      } else {
        shown.append(patch);
      }
    }
    String block = shown.isEmpty() ? "" : Markdown.block("diff", shown.toString()) + "\n\n";
    return (cut == 0
            ? block
            : block
                + "The patch lacks "
                + Words.count(cut, "file")
                + " that a comment cannot hold, so it may not compile alone. For all of it, run "
                + Markdown.code(terminalCommand())
                + " in a checkout.")
        .strip();
  }

  private String terminalCommand() {
    String scope = review.head().workspace().scope();
    return "elm-fix fix"
        + (scope.isEmpty() ? "" : " '" + scope.replace("'", "'\\''") + "'")
        + (command.includesOld() ? "" : " --base BASE-BRANCH")
        + (command.rules().isEmpty() ? "" : " --rules " + String.join(",", command.rules()))
        + (command.isUnsafe() ? " --unsafe" : "");
  }

  private String left() {
    List<String> items = new ArrayList<>();
    for (Finding finding : review.findings()) {
      if (FixSelection.spares(review, command, finding)) {
        items.add(
            item(
                finding,
                "This pull request adds it, so only `/elm-fix "
                    + finding.rule()
                    + "` deletes it."));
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
    return items.isEmpty() ? "" : "\n\n**Left for you**\n\n" + Truncate.list(items, LIST_CHARS);
  }

  private static String item(Finding finding, String why) {
    return Truncate.about(finding.path(), finding.message()) + ". " + Truncate.message(why);
  }
}
