package dev.elmfix.rules.unused.definitions;

import dev.elmfix.semantic.DefinitionGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * One unused definition, or several that only use each other, by their numbers in source order.
 *
 * @param removed what its fix removes: the members, and a long chain of what only they use
 */
public record UnusedGroup(List<Integer> members, List<Integer> removed) {
  /** A longer chain goes all at once, or it would take a round of fixes for each link. */
  private static final int LONGEST_CHAIN_LEFT = 50;

  /** The groups that nothing else uses. What only they use is found once they are gone. */
  static List<UnusedGroup> in(DefinitionGraph<?> graph, IntPredicate isNeeded) {
    List<UnusedGroup> groups = new ArrayList<>();
    for (List<Integer> component : graph.inDependencyOrder()) {
      if (isUnused(component, graph, isNeeded)) {
        List<Integer> sorted = component.stream().sorted().toList();
        List<Integer> all = withOrphans(sorted, graph, isNeeded);
        groups.add(
            new UnusedGroup(
                sorted, all.size() - sorted.size() > LONGEST_CHAIN_LEFT ? all : sorted));
      }
    }
    return groups;
  }

  private static boolean isUnused(
      List<Integer> component, DefinitionGraph<?> graph, IntPredicate isNeeded) {
    Set<Integer> members = Set.copyOf(component);
    for (int member : component) {
      if (!members.containsAll(graph.users(member)) || isNeeded.test(member)) {
        return false;
      }
    }
    return true;
  }

  /** Some definitions, and those that lose their last user with them. */
  private static List<Integer> withOrphans(
      List<Integer> members, DefinitionGraph<?> graph, IntPredicate isNeeded) {
    List<Integer> queue = new ArrayList<>(members);
    Set<Integer> gone = new HashSet<>(members);
    for (int next = 0; next < queue.size(); next++) {
      for (int used : graph.uses(queue.get(next))) {
        if (graph.users(used).stream().allMatch(user -> user == used || gone.contains(user))
            && !isNeeded.test(used)
            && gone.add(used)) {
          queue.add(used);
        }
      }
    }
    return queue.stream().sorted().toList();
  }
}
