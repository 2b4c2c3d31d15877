package dev.elmfix.engine.fix;

import dev.elmfix.source.FileChange;
import dev.elmfix.support.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notices fixes that would go on for ever, as two opposed rewrites do. */
final class Convergence {
  private static final int MAX_GROWING_ROUNDS = 200;
  private static final int MAX_GROWTH = 20;
  private static final int SMALL_FILE = 10_000;

  private final Map<String, History> files = new HashMap<>();

  private static final class History {
    final Set<Long> states = new HashSet<>();
    int firstLength;
    int growingRounds;
  }

  /** The files that changes would take back to an earlier state. */
  Map<String, String> faults(List<FileChange> changes) {
    Map<String, String> faults = new LinkedHashMap<>();
    for (FileChange change : changes) {
      History history = files.get(change.path());
      if (history != null
          && change.after().isPresent()
          && history.states.contains(state(change.after().get()))) {
        faults.put(change.path(), "it would undo an earlier fix");
      }
    }
    return faults;
  }

  void record(String rule, List<FileChange> changes) {
    for (FileChange change : changes) {
      String before = change.before().orElse("");
      int length = change.after().orElse("").length();
      History history = files.computeIfAbsent(change.path(), path -> new History());
      if (history.states.isEmpty()) {
        history.firstLength = before.length();
      }
      history.states.add(state(before));
      history.growingRounds += length > before.length() ? 1 : 0;
      if (history.growingRounds > MAX_GROWING_ROUNDS
          || length / MAX_GROWTH > history.firstLength + SMALL_FILE) {
        throw new InputException(
            change.path()
                + ": The fixes of `"
                + rule
                + "` never settle, because each result matches again. Change or disable the rule.");
      }
    }
  }

  private static long state(String content) {
    return (long) content.length() << 32 | Integer.toUnsignedLong(content.hashCode());
  }
}
