package dev.elmfix.rules.structure.imports;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the shortest cycle among modules that all lead to each other. */
public final class ShortestCycle {
  private ShortestCycle() {}

  public static List<Edge> among(List<ElmModule> tangle, Map<ElmModule, List<Edge>> imports) {
    Map<ElmModule, List<Edge>> remaining = new HashMap<>();
    tangle.forEach(module -> remaining.put(module, imports.get(module)));
    List<Edge> best = List.of();
    for (ElmModule start : tangle.stream().sorted(Comparator.comparing(ElmModule::path)).toList()) {
      best =
          through(start, best.isEmpty() ? tangle.size() : best.size() - 1, remaining).orElse(best);
      if (remaining.remove(start) != null && best.size() > 2) {
        // Keeping only what is still in a cycle has a long ring searched just once.
        Set<ElmModule> tangled = new HashSet<>();
        ProjectImports.tangles(remaining).forEach(tangled::addAll);
        remaining.keySet().retainAll(tangled);
      }
    }
    return best;
  }

  private static Optional<List<Edge>> through(
      ElmModule start, int longest, Map<ElmModule, List<Edge>> imports) {
    Map<ElmModule, Edge> arrivals = new HashMap<>();
    List<ElmModule> frontier = List.of(start);
    for (int length = 1; length <= longest && !frontier.isEmpty(); length++) {
      List<ElmModule> next = new ArrayList<>();
      for (ElmModule module : frontier) {
        for (Edge edge : imports.getOrDefault(module, List.of())) {
          if (edge.to().equals(start)) {
            Deque<Edge> cycle = new ArrayDeque<>();
            for (Edge step = edge; step != null; step = arrivals.get(step.from())) {
              cycle.addFirst(step);
            }
            return Optional.of(List.copyOf(cycle));
          }
          if (arrivals.putIfAbsent(edge.to(), edge) == null) {
            next.add(edge.to());
          }
        }
      }
      frontier = next;
    }
    return Optional.empty();
  }
}
