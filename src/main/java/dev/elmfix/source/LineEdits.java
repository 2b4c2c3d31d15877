package dev.elmfix.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.Subsequence;
import org.eclipse.jgit.diff.SubsequenceComparator;

/**
 * JGit's diff, kept from going quadratic on huge files with thousands of changes: those are first
 * cut at the lines that stand once in each text.
 */
public final class LineEdits {
  /** A stretch with more lines than this, and no such line in it, counts as replaced. */
  private static final int LARGE = 10_000;

  private LineEdits() {}

  public static EditList between(RawText before, RawText after, RawTextComparator lines) {
    Edit region =
        lines.reduceCommonStartEnd(before, after, new Edit(0, before.size(), 0, after.size()));
    if (!isLarge(region)) {
      return new HistogramDiff().diff(lines, before, after);
    }
    EditList edits = new EditList();
    int a = region.getBeginA();
    int b = region.getBeginB();
    List<int[]> anchors = ascending(uniquePairs(before, after, lines, region));
    anchors.add(new int[] {region.getEndA(), region.getEndB()});
    for (int[] anchor : anchors) {
      Edit gap = new Edit(a, anchor[0], b, anchor[1]);
      if (isLarge(gap)) {
        edits.add(gap);
      } else if (!gap.isEmpty()) {
        Subsequence<RawText> left = Subsequence.a(before, gap);
        Subsequence<RawText> right = Subsequence.b(after, gap);
        edits.addAll(
            Subsequence.toBase(
                new HistogramDiff().diff(new SubsequenceComparator<>(lines), left, right),
                left,
                right));
      }
      a = anchor[0] + 1;
      b = anchor[1] + 1;
    }
    return edits;
  }

  private static boolean isLarge(Edit region) {
    return region.getLengthA() + region.getLengthB() > LARGE;
  }

  /** The positions of each line that stands once on each side, in the order of the first. */
  private static List<int[]> uniquePairs(
      RawText before, RawText after, RawTextComparator lines, Edit region) {
    Map<Integer, Integer> inAfter = uniqueLines(after, lines, region.getBeginB(), region.getEndB());
    List<int[]> pairs = new ArrayList<>();
    uniqueLines(before, lines, region.getBeginA(), region.getEndA())
        .forEach(
            (hash, a) -> {
              int b = inAfter.getOrDefault(hash, -1);
              if (a >= 0 && b >= 0 && lines.equals(before, a, after, b)) {
                pairs.add(new int[] {a, b});
              }
            });
    return pairs;
  }

  /** By hash, a line's position, or -1 if several have that hash. */
  private static Map<Integer, Integer> uniqueLines(
      RawText text, RawTextComparator lines, int from, int to) {
    Map<Integer, Integer> positions = new LinkedHashMap<>();
    for (int line = from; line < to; line++) {
      positions.merge(lines.hash(text, line), line, (first, second) -> -1);
    }
    return positions;
  }

  /** The longest run of pairs whose second positions ascend too. */
  private static List<int[]> ascending(List<int[]> pairs) {
    int[] previous = new int[pairs.size()];
    NavigableMap<Integer, Integer> ends = new TreeMap<>();
    for (int index = 0; index < pairs.size(); index++) {
      int position = pairs.get(index)[1];
      Map.Entry<Integer, Integer> shorter = ends.lowerEntry(position);
      previous[index] = shorter == null ? -1 : shorter.getValue();
      ends.tailMap(position, false).pollFirstEntry();
      ends.put(position, index);
    }
    Deque<int[]> run = new ArrayDeque<>();
    for (int index = ends.isEmpty() ? -1 : ends.lastEntry().getValue();
        index >= 0;
        index = previous[index]) {
      run.addFirst(pairs.get(index));
    }
    return new ArrayList<>(run);
  }
}
