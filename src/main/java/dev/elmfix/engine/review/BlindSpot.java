package dev.elmfix.engine.review;

import dev.elmfix.project.BrokenElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Gap;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Something that a run could not see, so that a finding may be hidden rather than gone.
 *
 * @param name the same in every run that lacks the same thing. Comments store its digest.
 * @param hides whether findings in a file may depend on it
 */
public record BlindSpot(String name, Predicate<String> hides) {
  /** What the head of a change leaves unseen. */
  static List<BlindSpot> in(Workspace head) {
    List<BlindSpot> spots = new ArrayList<>();
    for (BrokenElmJson elmJson : head.layout().broken()) {
      spots.add(
          new BlindSpot(
              "file " + elmJson.path(),
              path -> head.module(path).map(head::mayBeUsedByBrokenProject).orElse(true)));
    }
    for (ElmModule module : head.modules()) {
      if (module.fault().isPresent()) {
        spots.add(new BlindSpot("file " + module.path(), around(head, List.of(module))));
      }
    }
    for (Project project : head.projects()) {
      head.gap(project).ifPresent(gap -> addGap(spots, head, project, gap));
      if (!project.unknownPackages().isEmpty()) {
        addUnknownPackages(spots, head, project);
      }
    }
    return spots;
  }

  private static void addGap(List<BlindSpot> spots, Workspace head, Project project, Gap gap) {
    Predicate<String> hides = among(head, new HashSet<>(project.modules()));
    for (String what : gap.isMissingCode() ? gap.missing() : Set.of(gap.reason())) {
      spots.add(new BlindSpot("gap " + project.elmJson().path() + " " + what, hides));
    }
  }

  private static void addUnknownPackages(List<BlindSpot> spots, Workspace head, Project project) {
    List<ElmModule> users = new ArrayList<>(project.modules());
    users.removeIf(module -> project.unresolvedImports(module).isEmpty());
    Predicate<String> hides = around(head, users);
    for (String name : project.unknownPackages()) {
      spots.add(new BlindSpot("package " + project.elmJson().path() + " " + name, hides));
    }
  }

  /** An unknown module hides types from its importers, and uses from the modules it imports. */
  private static Predicate<String> around(Workspace head, Collection<ElmModule> modules) {
    Set<ElmModule> affected = head.graph().withImporters(modules);
    affected.addAll(head.graph().withImports(modules));
    return among(head, affected);
  }

  /** A path that is no module may be an elm.json, or the old name of any module. */
  private static Predicate<String> among(Workspace head, Set<ElmModule> modules) {
    return path -> head.module(path).map(modules::contains).orElse(true);
  }
}
