package dev.elmfix.session;

import dev.elmfix.source.FileChange;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records a run for {@code fix --undo}. A run that writes nothing leaves the last record alone. */
final class UndoLog {
  private final Host host;
  private final WorkArea area;
  private final boolean commits;
  private @Nullable UndoRecord record;
  private boolean failed;

  UndoLog(Host host, WorkArea area, boolean commits) {
    this.host = host;
    this.area = area;
    this.commits = commits;
  }

  /** Without a place for copies, as in some containers, it says so and the fixes go ahead. */
  void add(List<FileChange> changes) {
    if (failed || changes.isEmpty()) {
      return;
    }
    UndoStore store = new UndoStore(host.environment());
    try {
      if (record == null) {
        Path folder = store.start(area.folder(), host.realDirectory());
        record = new UndoRecord(folder, area.root(), commits);
        record.add(changes);
        prune(store, folder);
      } else {
        record.add(changes);
      }
    } catch (IOException e) {
      failed = true;
      host.tell(
          "Note: `fix --undo` cannot undo this run. No copies could be kept in %s: %s."
              .formatted(store.folder(), InputException.reason(e)));
    }
  }

  private static void prune(UndoStore store, Path kept) {
    try {
      store.prune(kept);
    } catch (IOException e) {
      // Another run is pruning too, and the next one will try again.
    }
  }

  /** Whether something was written, and all of it is on record. */
  boolean isComplete() {
    return record != null && !failed;
  }
}
