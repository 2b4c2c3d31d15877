package dev.elmfix.engine.fix;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Fix;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Fixes that can be applied in one go, because their edits do not touch. */
final class Batch {
  private final Map<String, NavigableMap<Integer, Edit>> taken = new HashMap<>();
  private final Set<String> deleted = new HashSet<>();
  private final Set<Fix> fixes = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Takes a fix in, unless it meets another that is in already. Findings may share one fix. */
  boolean offer(Fix fix) {
    if (fixes.contains(fix)) {
      return true;
    }
    for (String path : fix.deletions()) {
      if (taken.containsKey(path)) {
        return false;
      }
    }
    for (Edit edit : fix.edits()) {
      if (deleted.contains(edit.path()) || touches(edit)) {
        return false;
      }
    }
    fixes.add(fix);
    deleted.addAll(fix.deletions());
    for (Edit edit : fix.edits()) {
      taken
          .computeIfAbsent(edit.path(), path -> new TreeMap<>())
          .merge(
              edit.span().start(),
              edit,
              (first, second) -> first.span().end() > second.span().end() ? first : second);
    }
    return true;
  }

  private boolean touches(Edit edit) {
    NavigableMap<Integer, Edit> edits = taken.get(edit.path());
    Map.Entry<Integer, Edit> nearest = edits == null ? null : edits.floorEntry(edit.span().end());
    if (nearest == null || nearest.getValue().span().end() < edit.span().start()) {
      return false;
    }
    Edit other = nearest.getValue();
    return !(Patcher.isNewImport(edit)
        && Patcher.isNewImport(other)
        && edit.text().equals(other.text()));
  }
}
