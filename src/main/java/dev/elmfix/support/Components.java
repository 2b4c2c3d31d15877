package dev.elmfix.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the strongly connected components of a graph, by Tarjan's method. */
public final class Components<T> {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Function<T, ? extends Collection<T>> successors;
  private final Map<T, Integer> order = new HashMap<>();
  private final List<T> open = new ArrayList<>();
  private final List<List<T>> found = new ArrayList<>();

  private Components(Function<T, ? extends Collection<T>> successors) {
    this.successors = successors;
  }

  /** The components of some nodes and of all that they lead to. Each follows those it leads to. */
  public static <T> List<List<T>> inDependencyOrder(
      Collection<T> nodes, Function<T, ? extends Collection<T>> successors) {
    return Parallel.deep(() -> new Components<T>(successors).search(nodes));
  }

  /** The groups of nodes that all lead to each other, and the nodes that lead to themselves. */
  public static <T> List<List<T>> cyclic(Map<T, ? extends Collection<T>> graph) {
    Function<T, Collection<T>> next = node -> graph.containsKey(node) ? graph.get(node) : List.of();
    return inDependencyOrder(graph.keySet(), next).stream()
        .filter(group -> group.size() > 1 || next.apply(group.get(0)).contains(group.get(0)))
        .toList();
  }

  private List<List<T>> search(Collection<T> nodes) {
    for (T node : nodes) {
      if (!order.containsKey(node)) {
        visit(node);
      }
    }
    return found;
  }

  /** Gives the earliest unfinished node that this one leads to. */
  private int visit(T node) {
    int own = open.size();
    order.put(node, own);
    open.add(node);
    int earliest = FINISHED;
    for (T next : successors.apply(node)) {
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
    found.add(List.copyOf(component));
    component.clear();
    return FINISHED;
  }
}
