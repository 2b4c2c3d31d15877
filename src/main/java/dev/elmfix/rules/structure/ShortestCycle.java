package dev.elmfix.rules.structure;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the shortest cycle among modules that all lead to each other. */
final class ShortestCycle {
  private final Map<ElmModule, List<Edge>> imports;

  /** The modules that a cycle not yet seen may have, each with its number of such importers. */
  private final Map<ElmModule, Integer> remaining = new HashMap<>();

  private ShortestCycle(Map<ElmModule, List<Edge>> imports) {
    this.imports = imports;
  }

  static List<Edge> among(List<ElmModule> tangle, Map<ElmModule, List<Edge>> imports) {
    ShortestCycle search = new ShortestCycle(imports);
    List<ElmModule> sorted = new ArrayList<>(tangle);
    sorted.sort(Comparator.comparing(ElmModule::path));
    for (ElmModule module : sorted) {
      search.remaining.put(module, 0);
    }
    for (ElmModule module : sorted) {
      for (Edge edge : search.importsOf(module)) {
        search.remaining.computeIfPresent(edge.to(), (target, count) -> count + 1);
      }
    }
    List<Edge> best = List.of();
    for (ElmModule start : sorted) {
      if (search.remaining.containsKey(start)) {
        best = search.through(start, best.isEmpty() ? sorted.size() : best.size() - 1).orElse(best);
        search.drop(start);
      }
    }
    return best;
  }

  private Optional<List<Edge>> through(ElmModule start, int longest) {
    Map<ElmModule, Edge> arrivals = new HashMap<>();
    List<ElmModule> frontier = List.of(start);
    for (int length = 1; length <= longest && !frontier.isEmpty(); length++) {
      List<ElmModule> next = new ArrayList<>();
      for (ElmModule module : frontier) {
        for (Edge edge : importsOf(module)) {
          if (edge.to().equals(start)) {
            Deque<Edge> cycle = new ArrayDeque<>();
            for (Edge step = edge; step != null; step = arrivals.get(step.from())) {
              cycle.addFirst(step);
            }
            return Optional.of(List.copyOf(cycle));
          }
          if (remaining.containsKey(edge.to()) && arrivals.putIfAbsent(edge.to(), edge) == null) {
            next.add(edge.to());
          }
        }
      }
      frontier = next;
    }
    return Optional.empty();
  }

  /** Also drops what nothing else imports, so that a long ring is searched only once. */
  private void drop(ElmModule module) {
    remaining.remove(module);
    Deque<ElmModule> dropped = new ArrayDeque<>(List.of(module));
    while (!dropped.isEmpty()) {
      for (Edge edge : importsOf(dropped.remove())) {
        remaining.computeIfPresent(edge.to(), (target, count) -> count - 1);
        if (remaining.remove(edge.to(), 0)) {
          dropped.add(edge.to());
        }
      }
    }
  }

  private List<Edge> importsOf(ElmModule module) {
    return imports.getOrDefault(module, List.of());
  }
}
