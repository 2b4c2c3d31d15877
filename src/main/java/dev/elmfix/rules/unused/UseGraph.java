package dev.elmfix.rules.unused;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Which of some numbered definitions use which. */
final class UseGraph {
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

  /**
   * The groups that nothing outside the group uses: single definitions, and those that only use
   * each other. What a group alone uses is not among them. Each group is sorted.
   */
  List<List<Integer>> unusedGroups() {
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
    List<List<Integer>> groups = new ArrayList<>();
    BitSet grouped = new BitSet();
    for (int index = finished.size() - 1; index >= 0; index--) {
      if (!live.get(finished.get(index))) {
        List<Integer> group = new ArrayList<>();
        visit(finished.get(index), users, grouped, group);
        visit(finished.get(index), uses, live, new ArrayList<>());
        Collections.sort(group);
        groups.add(group);
      }
    }
    return groups;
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
