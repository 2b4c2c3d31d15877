package dev.elmfix.github.comment;

import dev.elmfix.report.Markdown;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The answers to a command that changes files.
 *
 * @param subjects those of the planned commits
 * @param left what the command leaves undone, as Markdown
 * @param ifEmpty the message for when there is nothing to push and nothing is left
 */
public record ReplyText(List<String> subjects, PatchText patch, List<String> left, String ifEmpty) {
  /** The answer to {@code /elm-fix help}. */
  public static final String HELP =
      """
      Put a command on a line of its own. Pushing needs write permission, and makes one commit per rule. \
      The pull request's author may always use `--dry-run`.

      | command | what I do |
      | --- | --- |
      | `/elm-fix` | Fix what this pull request introduced. In one of my threads, fix just its findings. |
      | `/elm-fix NoUnused.Variables …` | The same, for the named rules only. |
      | `/elm-fix all` | Fix the older findings too. |
      | `/elm-fix --dry-run` | Reply with the diff, and push nothing. |
      | `/elm-fix --unsafe` | Also apply fixes that can change behaviour. |
      | `/elm-fix ignore REASON` | In one of my threads, add an exception for its findings to `elm-fix.json`. |
      | `/elm-fix help` | Show this table. |

      They combine, as in `/elm-fix all NoUnused.Exports --dry-run`. \
      I delete a module that this pull request adds only if you name `NoUnused.Modules` or reply in its thread.""";

  private static final int LIST_CHARS = 6_000;

  /** A message in which backticks mark code. */
  public static String plain(String message) {
    return Truncate.message(message);
  }

  /** Names the job of a matrix above its reply. */
  public static String from(String path, String reply) {
    return (path.isEmpty() ? "" : "**In " + Markdown.code(path) + "**\n\n") + reply;
  }

  /** For commits that were pushed, one for each subject. */
  public String pushed(List<String> commits, Permalinks links, boolean withDefaultToken) {
    List<String> items = new ArrayList<>();
    for (int index = 0; index < commits.size(); index++) {
      items.add(links.toCommit(commits.get(index)) + " " + plain(subjects.get(index)));
    }
    return "I pushed "
        + Words.count(commits.size(), "commit")
        + ". Pull before you push again.\n\n"
        + Truncate.list(items, LIST_CHARS)
        + leftForYou()
        + (withDefaultToken
            ? "\n\nA push with the default token does not start your checks. Approve the waiting runs or push again, or give elm-fix an App's `token`."
            : "");
  }

  public String nothing() {
    return left.isEmpty()
        ? plain(ifEmpty)
        : "I found nothing that I can fix, so I pushed nothing." + leftForYou();
  }

  public String dryRun() {
    return "Without `--dry-run` I would push "
        + Words.count(subjects.size(), "commit")
        + ":\n\n"
        + Truncate.list(subjects.stream().map(ReplyText::plain).toList(), LIST_CHARS)
        + "\n\n"
        + patch.markdown()
        + leftForYou();
  }

  /** For changes that could not be pushed, with a message that says why. */
  public String refused(String reason) {
    return "I could not push. " + plain(reason) + "\n\n" + patch.withInstructions() + leftForYou();
  }

  private String leftForYou() {
    return left.isEmpty() ? "" : "\n\n**Left for you**\n\n" + Truncate.list(left, LIST_CHARS);
  }
}
