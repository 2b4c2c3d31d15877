package dev.elmfix.git;

import dev.elmfix.source.FileText;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A repository's objects, with the staged changes laid over a commit. Nothing is written. */
final class StagedObjects implements ObjectStore {
  private final Git git;
  private final ObjectStore objects;

  StagedObjects(Git git, ObjectStore objects) {
    this.git = git;
    this.objects = objects;
  }

  /** What the next commit would hold, so without the files of {@code git add --intent-to-add}. */
  @Override
  public List<Entry> entries(String commit) {
    List<String> fields =
        git.rows(
            "diff-index",
            "--cached",
            "--raw",
            "-z",
            "--no-abbrev",
            "--no-renames",
            "--ita-invisible-in-index",
            "--ignore-submodules=none",
            commit,
            "--");
    List<Entry> entries = new ArrayList<>();
    Set<String> changed = new HashSet<>();
    List<String> unmerged = new ArrayList<>();
    for (int index = 0; index + 1 < fields.size(); index += 2) {
      // The old and the new mode, the old and the new blob, and a letter for the kind of change.
      String[] row = fields.get(index).split(" ", -1);
      String path = fields.get(index + 1);
      changed.add(path);
      if (row[4].equals("U")) {
        unmerged.add(path);
      } else if (!row[4].equals("D")) {
        entries.add(new Entry(path, row[1], row[3]));
      }
    }
    if (!unmerged.isEmpty()) {
      throw new InputException(
          "The index has unresolved conflicts in "
              + Words.names(unmerged, 5)
              + ". Resolve them and `git add` the files first.");
    }
    for (Entry entry : objects.entries(commit)) {
      if (!changed.contains(entry.path())) {
        entries.add(entry);
      }
    }
    return entries;
  }

  @Override
  public FileText read(String id) {
    return objects.read(id);
  }
}
