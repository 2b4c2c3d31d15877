package dev.elmfix.project;

import dev.elmfix.support.Components;
import dev.elmfix.support.Lists;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Projects that share a file, directly or through others, are judged together. No others are. */
public final class ProjectGroups {
  private ProjectGroups() {}

  /** Each group as the paths of its elm.json files. A project may be given in several versions. */
  static List<List<String>> of(List<ProjectFiles> projects) {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    Map<String, String> firstOwner = new HashMap<>();
    for (ProjectFiles project : projects) {
      String own = project.elmJson().path();
      Set<String> ownNeighbours = neighbours.computeIfAbsent(own, key -> new HashSet<>());
      for (ProjectFiles.Entry entry : project.entries()) {
        String other = firstOwner.putIfAbsent(entry.path(), own);
        if (other != null && ownNeighbours.add(other)) {
          neighbours.computeIfAbsent(other, key -> new HashSet<>()).add(own);
        }
      }
    }
    return Components.inDependencyOrder(
        neighbours.keySet(), path -> neighbours.getOrDefault(path, Set.of()));
  }

  /** Whether there is more than one group, so that a review may be able to leave one alone. */
  public static boolean areSeveral(ProjectLayout layout) {
    return layout.projects().size() > 1 && of(layout.projects()).size() > 1;
  }

  /** The modules of each group. */
  public static Collection<List<ElmModule>> modulesOf(Workspace workspace) {
    Map<String, String> leaders = new HashMap<>();
    for (List<String> group : of(workspace.layout().projects())) {
      group.forEach(path -> leaders.put(path, group.get(0)));
    }
    return Lists.groupBy(
            List.copyOf(workspace.modules()),
            module ->
                leaders.getOrDefault(workspace.projectsOf(module).get(0).elmJson().path(), ""))
        .values();
  }
}
