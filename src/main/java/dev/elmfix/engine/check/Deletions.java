package dev.elmfix.engine.check;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps a module from being deleted while a module that stays imports it. */
public final class Deletions {
  private Deletions() {}

  /** The findings whose fixes can be applied without the others' deletions. */
  public static List<Finding> unblocked(Workspace workspace, List<Finding> findings) {
    Set<String> doomed = new HashSet<>();
    for (Finding finding : findings) {
      doomed.addAll(finding.fix().orElseThrow().deletions());
    }
    if (doomed.isEmpty()) {
      return findings;
    }
    List<ElmModule> staying = new ArrayList<>(workspace.modules());
    staying.removeIf(module -> doomed.contains(module.path()));
    workspace.graph().withImports(staying).forEach(module -> doomed.remove(module.path()));
    List<Finding> free = new ArrayList<>(findings);
    free.removeIf(finding -> !doomed.containsAll(finding.fix().orElseThrow().deletions()));
    return free;
  }

  /** Why a deletion is blocked; completes "The fix was not applied: …". */
  public static Optional<String> blocker(Workspace workspace, Fix fix) {
    return fix.deletions().stream()
        .flatMap(path -> workspace.module(path).stream())
        .flatMap(module -> workspace.graph().importersOf(module).stream())
        .findFirst()
        .map(edge -> "`" + edge.from().name() + "` stays and imports it");
  }
}
