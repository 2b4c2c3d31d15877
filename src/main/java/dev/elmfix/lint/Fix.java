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
 * <p>The engine finds out whether edits compile, and whether they change when code runs. A rule
 * answers only for the value that the code computes.
 *
 * @param hazard how it can change behaviour, which makes it unsafe; a sentence
 * @param fallback a smaller fix to take instead, should this one not compile or not be safe
 * @param removesLogs whether it is meant to remove calls of {@code Debug.log}
 * @param isCondition whether its finding is withdrawn unless the fix is safe
 */
public record Fix(
    List<Edit> edits,
    List<String> deletions,
    Optional<String> hazard,
    Optional<Fix> fallback,
    boolean removesLogs,
    boolean isCondition) {
  public Fix(List<Edit> edits, List<String> deletions, Optional<String> hazard) {
    this(edits, deletions, hazard, Optional.empty(), false, false);
  }

  public static Fix of(Edit... edits) {
    return of(List.of(edits));
  }

  public static Fix of(List<Edit> edits) {
    return new Fix(List.copyOf(edits), List.of(), Optional.empty());
  }

  public static Fix of(Replacement replacement) {
    return of(replacement.edits());
  }

  public static Fix delete(ElmModule module) {
    return new Fix(List.of(), List.of(module.path()), Optional.empty());
  }

  public Fix unsafe(String reason) {
    return new Fix(edits, deletions, Optional.of(reason), fallback, removesLogs, isCondition);
  }

  /** This fix with a fallback, which must edit no other files. */
  public Fix orElse(Fix smaller) {
    return new Fix(edits, deletions, hazard, Optional.of(smaller), removesLogs, isCondition);
  }

  public Fix removingLogs() {
    return new Fix(edits, deletions, hazard, fallback, true, isCondition);
  }

  public Fix asCondition() {
    return new Fix(edits, deletions, hazard, fallback, removesLogs, true);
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
