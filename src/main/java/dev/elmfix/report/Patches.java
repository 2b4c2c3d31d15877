package dev.elmfix.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.source.FileChange;
import dev.elmfix.source.LineEdits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.util.QuotedString;

/** Changes as a patch that {@code git apply} takes. */
public final class Patches {
  private Patches() {}

  public static String of(List<FileChange> changes) {
    StringBuilder patch = new StringBuilder();
    for (FileChange change : changes) {
      String before = QuotedString.GIT_PATH.quote("a/" + change.path());
      String after = QuotedString.GIT_PATH.quote("b/" + change.path());
      // The tab tells other tools where a name with spaces ends.
      String end = change.path().contains(" ") ? "\t\n" : "\n";
      patch
          .append("diff --git ")
          .append(before)
          .append(' ')
          .append(after)
          .append('\n')
          .append(change.after().isEmpty() ? "deleted file mode 100644\n" : "")
          .append(change.before().isEmpty() ? "new file mode 100644\n" : "")
          .append("--- ")
          .append(change.before().isPresent() ? before + end : "/dev/null\n")
          .append("+++ ")
          .append(change.after().isPresent() ? after + end : "/dev/null\n")
          .append(hunks(change));
    }
    return patch.toString();
  }

  /** One file's hunks, without the lines that name it. */
  public static String hunks(FileChange change) {
    RawText before = new RawText(change.before().orElse("").getBytes(UTF_8));
    RawText after = new RawText(change.after().orElse("").getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      formatter.format(LineEdits.between(before, after, RawTextComparator.DEFAULT), before, after);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }
}
