package dev.elmfix.github.comment;

import dev.elmfix.report.Markdown;
import dev.elmfix.report.Patches;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Words;
import java.util.List;

/**
 * Changes as a patch in a comment or the job summary.
 *
 * @param alternative a sentence in Markdown on how to get the changes if the patch cannot hold them
 */
public record PatchText(List<FileChange> changes, String alternative) {
  private static final int MAX_CHARS = 44_000;

  public String withInstructions() {
    return "To make the changes yourself, save this patch as `fixes.patch` and run `git apply fixes.patch` in the repository's root.\n\n"
        + markdown();
  }

  /** Whole files only, so that what is shown still applies. */
  String markdown() {
    StringBuilder shown = new StringBuilder();
    int cut = 0;
    for (FileChange change : changes) {
      String patch = Patches.of(List.of(change));
      // The fence grows with the backticks inside, and copying from a page loses carriage returns.
      if (shown.length() + patch.length() > MAX_CHARS
          || patch.contains("`".repeat(100))
          || patch.contains("\r")) {
        cut++;
      } else {
        shown.append(patch);
      }
    }
    String block = shown.isEmpty() ? "" : Markdown.block("diff", shown.toString());
    return cut == 0
        ? block
        : (block
                + "\n\nThe patch lacks "
                + Words.count(cut, "file")
                + " that cannot be shown here. "
                + alternative)
            .strip();
  }
}
