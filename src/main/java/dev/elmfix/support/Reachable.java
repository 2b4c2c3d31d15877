package dev.elmfix.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Follows the edges of a graph. */
public final class Reachable {
  private Reachable() {}

  /** Some nodes and all that they lead to, the nearest first. */
  public static <T> Set<T> from(Collection<T> starts, Function<T, Collection<T>> successors) {
    Set<T> found = new LinkedHashSet<>(starts);
    List<T> queue = new ArrayList<>(found);
    for (int next = 0; next < queue.size(); next++) {
      for (T successor : successors.apply(queue.get(next))) {
        if (found.add(successor)) {
          queue.add(successor);
        }
      }
    }
    return found;
  }
}
