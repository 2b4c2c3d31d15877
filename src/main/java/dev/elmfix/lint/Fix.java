package dev.elmfix.lint;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Replacement;
import dev.elmfix.project.ElmModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Edits that remove a finding, and that compile when applied on their own. Fixes whose edits touch
 * are applied in separate rounds, so an edit should reach up to whatever it relies on.
 *
 * @param hazard how it can change behaviour, which makes it unsafe; a sentence
 */
public record Fix(List<Edit> edits, List<String> deletions, Optional<String> hazard) {
  public static Fix of(Edit... edits) {
    return of(List.of(edits));
  }

  public static Fix of(List<Edit> edits) {
    return new Fix(List.copyOf(edits), List.of(), Optional.empty());
  }

  /** It is unsafe if the replaced code can run a {@code Debug} call. */
  public static Fix of(Replacement replacement) {
    Fix fix = of(replacement.edits());
    return replacement.touchesDebug()
        ? fix.unsafe("It can change when or how often a `Debug.log` or `Debug.todo` runs.")
        : fix;
  }

  public static Fix delete(ElmModule module) {
    return new Fix(List.of(), List.of(module.path()), Optional.empty());
  }

  public Fix unsafe(String reason) {
    return new Fix(edits, deletions, Optional.of(reason));
  }

  public boolean isSafe() {
    return hazard.isEmpty();
  }

  /** Whether its edits overlap, which no text can satisfy. */
  public boolean overlapsItself() {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Edit.ORDER);
    Map<String, Integer> ends = new HashMap<>();
    for (Edit edit : sorted) {
      Integer end = ends.put(edit.path(), edit.span().end());
      if (end != null && end > edit.span().start()) {
        return true;
      }
    }
    return false;
  }

  /** The files that it edits or deletes. */
  public Set<String> paths() {
    Set<String> paths = new TreeSet<>(deletions);
    for (Edit edit : edits) {
      paths.add(edit.path());
    }
    return paths;
  }
}
