package dev.elmfix.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.source.FileAccess;
import dev.elmfix.source.FileText;
import dev.elmfix.source.FolderTree;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What came of putting back the files of the last fix.
 *
 * @param hadCommits whether that fix made commits, which stay
 */
public record Undo(List<Path> restored, List<Refusal> refused, boolean hadCommits) {
  /**
   * A file that was left as it is.
   *
   * @param reason completes a sentence that starts with the file
   * @param copy holds its content from before the fix
   */
  public record Refusal(Path file, String reason, Path copy) {}

  /** Puts back every file that is as the fix left it. The others stay on record for another try. */
  public static Undo ofLastFix(UndoStore store, Path fixed, Optional<Path> workingDirectory) {
    try {
      Optional<Path> last = store.last(fixed, workingDirectory);
      if (last.isEmpty()) {
        throw new InputException(
            "There is nothing to undo: no fix in " + fixed + " is on record, or it was undone.");
      }
      return of(UndoRecord.read(last.get()));
    } catch (IOException e) {
      throw InputException.failedTo("use the record of the last fix in " + store.folder(), e);
    }
  }

  private static Undo of(UndoRecord record) throws IOException {
    FolderTree tree = new FolderTree(record.root());
    List<Path> restored = new ArrayList<>();
    List<Refusal> refused = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (UndoRecord.Entry entry : record.entries()) {
      Path file = NativePaths.resolve(record.root(), entry.path());
      Optional<String> obstacle;
      try {
        String before = Files.readString(record.copyOf(entry));
        Optional<FileText> now = tree.read(entry.path());
        if (now.equals(Optional.of(FileText.of(before)))) {
          continue;
        }
        obstacle = obstacle(file, entry, now);
        if (obstacle.isEmpty()) {
          FolderWriter.replace(
              file, before.getBytes(UTF_8), now.isPresent() ? FileAccess.of(file) : entry.access());
          restored.add(file);
        }
      } catch (IOException e) {
        obstacle = Optional.of("could not be put back: " + InputException.reason(e));
      }
      if (obstacle.isPresent()) {
        refused.add(new Refusal(file, obstacle.get(), record.copyOf(entry)));
        left.add(entry.path());
      }
    }
    record.keepOnly(left);
    return new Undo(restored, refused, record.commits());
  }

  private static Optional<String> obstacle(
      Path file, UndoRecord.Entry entry, Optional<FileText> now) {
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    boolean isPlainText = now.isPresent() && now.get().fault().isEmpty();
    if ((exists && !isPlainText)
        || !entry.states().contains(UndoRecord.state(now.map(FileText::content)))) {
      return Optional.of(exists ? "was edited after the fix" : "was removed after the fix");
    }
    return FileAccess.isReadOnly(file) ? Optional.of("is read-only") : Optional.empty();
  }
}
