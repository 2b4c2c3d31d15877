package dev.elmfix.engine.fix;

import dev.elmfix.source.FileChange;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Adds up successive changes to files. */
final class ChangeSum {
  private final SortedMap<String, FileChange> byPath = new TreeMap<>();

  void add(List<FileChange> changes) {
    for (FileChange change : changes) {
      byPath.merge(
          change.path(),
          change,
          (first, last) -> new FileChange(first.path(), first.before(), last.after()));
    }
  }

  List<FileChange> sum() {
    List<FileChange> sum = new ArrayList<>(byPath.values());
    sum.removeIf(change -> change.before().equals(change.after()));
    return sum;
  }
}
