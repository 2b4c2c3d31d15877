package dev.elmfix.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Which lines differ between two texts, line ends aside. Lines start at 1. */
public final class LineDiff {
  private final BitSet removed = new BitSet();
  private final BitSet added = new BitSet();
  private final NavigableMap<Integer, Integer> shifts = new TreeMap<>(Map.of(0, 0));

  public LineDiff(String before, String after) {
    if (before.equals(after)) {
      return;
    }
    for (Edit edit :
        LineEdits.between(
            new RawText(before.getBytes(UTF_8)),
            new RawText(after.getBytes(UTF_8)),
            RawTextComparator.WS_IGNORE_TRAILING)) {
      removed.set(edit.getBeginA() + 1, edit.getEndA() + 1);
      added.set(edit.getBeginB() + 1, edit.getEndB() + 1);
      shifts.put(edit.getEndA() + 1, edit.getEndB() - edit.getEndA());
    }
  }

  /** Whether a line of the first text is gone or changed. */
  public boolean isRemoved(int line) {
    return removed.get(line);
  }

  /** Whether any of some lines of the second text is new or changed. */
  public boolean isAdded(int firstLine, int lastLine) {
    int next = added.nextSetBit(firstLine);
    return next >= 0 && next <= lastLine;
  }

  /** Where a line of the first text is in the second, if it is kept. */
  public OptionalInt lineAfter(int line) {
    return removed.get(line)
        ? OptionalInt.empty()
        : OptionalInt.of(line + requireNonNull(shifts.floorEntry(line)).getValue());
  }
}
