package dev.elmfix.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the strongly connected components of a graph, by Tarjan's method. */
public final class Components<T> {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Map<T, ? extends Collection<T>> graph;
  private final Map<T, Integer> order = new HashMap<>();
  private final List<T> open = new ArrayList<>();
  private final List<List<T>> cyclic = new ArrayList<>();

  private Components(Map<T, ? extends Collection<T>> graph) {
    this.graph = graph;
  }

  /** The groups of nodes that all lead to each other, and the nodes that lead to themselves. */
  public static <T> List<List<T>> cyclic(Map<T, ? extends Collection<T>> successors) {
    return Parallel.deep(new Components<>(successors)::search);
  }

  private List<List<T>> search() {
    for (T node : graph.keySet()) {
      if (!order.containsKey(node)) {
        visit(node);
      }
    }
    return cyclic;
  }

  /** Gives the earliest unfinished node that this one leads to. */
  private int visit(T node) {
    int own = open.size();
    order.put(node, own);
    open.add(node);
    int earliest = FINISHED;
    for (T next : graph.containsKey(node) ? graph.get(node) : List.<T>of()) {
      Integer seen = order.get(next);
      earliest = Math.min(earliest, seen == null ? visit(next) : seen);
    }
    if (earliest < own) {
      return earliest;
    }
    List<T> component = open.subList(own, open.size());
    for (T member : component) {
      order.put(member, FINISHED);
    }
    if (earliest == own) {
      cyclic.add(List.copyOf(component));
    }
    component.clear();
    return FINISHED;
  }
}
