package dev.elmfix.rules.unused;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Which of some numbered definitions use which. */
final class UseGraph {
  /** A tail any longer goes with its head, or it would take a round of fixes for each link. */
  private static final int LONGEST_TAIL_LEFT = 50;

  /**
   * Definitions that nothing outside the group uses, in order.
   *
   * @param removed what its fix removes: the members, and a long tail of what only they use
   */
  record Group<T>(List<T> members, List<T> removed) {
    <R> Group<R> map(Function<T, R> function) {
      return new Group<>(
          members.stream().map(function).toList(), removed.stream().map(function).toList());
    }
  }

  private final List<List<Integer>> uses = new ArrayList<>();
  private final BitSet needed = new BitSet();

  UseGraph(int size) {
    for (int index = 0; index < size; index++) {
      uses.add(new ArrayList<>(2));
    }
  }

  void addUse(int user, int used) {
    List<Integer> known = uses.get(user);
    if (user != used && (known.isEmpty() || known.get(known.size() - 1) != used)) {
      known.add(used);
    }
  }

  /** Marks a definition as used from outside. */
  void addRoot(int used) {
    needed.set(used);
  }

  /** Single definitions, and those that only use each other. What they alone use is no member. */
  List<Group<Integer>> unusedGroups() {
    BitSet live = new BitSet();
    for (int root = needed.nextSetBit(0); root >= 0; root = needed.nextSetBit(root + 1)) {
      visit(root, uses, live, new ArrayList<>());
    }
    if (live.cardinality() == uses.size()) {
      return List.of();
    }
    List<Integer> finished = new ArrayList<>();
    List<List<Integer>> users = new ArrayList<>();
    BitSet seen = (BitSet) live.clone();
    for (int index = 0; index < uses.size(); index++) {
      visit(index, uses, seen, finished);
      users.add(new ArrayList<>());
    }
    for (int user = 0; user < uses.size(); user++) {
      for (int used : uses.get(user)) {
        users.get(used).add(user);
      }
    }
    // What finishes last lies in a group that nothing else uses (as in Kosaraju's algorithm).
    List<Group<Integer>> groups = new ArrayList<>();
    BitSet grouped = new BitSet();
    for (int index = finished.size() - 1; index >= 0; index--) {
      if (!live.get(finished.get(index))) {
        List<Integer> group = new ArrayList<>();
        visit(finished.get(index), users, grouped, group);
        visit(finished.get(index), uses, live, new ArrayList<>());
        Collections.sort(group);
        groups.add(new Group<>(group, withLongTail(group, users)));
      }
    }
    return groups;
  }

  private List<Integer> withLongTail(List<Integer> group, List<List<Integer>> users) {
    List<Integer> all = new ArrayList<>(group);
    Set<Integer> members = new HashSet<>(group);
    Map<Integer, Integer> lostUsers = new HashMap<>();
    for (int next = 0; next < all.size(); next++) {
      for (int used : uses.get(all.get(next))) {
        if (!needed.get(used)
            && !members.contains(used)
            && lostUsers.merge(used, 1, Integer::sum) == users.get(used).size()) {
          all.add(used);
        }
      }
    }
    Collections.sort(all);
    return all.size() - group.size() > LONGEST_TAIL_LEFT ? all : group;
  }

  private static void visit(
      int node, List<List<Integer>> edges, BitSet seen, List<Integer> finished) {
    if (!seen.get(node)) {
      seen.set(node);
      for (int next : edges.get(node)) {
        visit(next, edges, seen, finished);
      }
      finished.add(node);
    }
  }
}
