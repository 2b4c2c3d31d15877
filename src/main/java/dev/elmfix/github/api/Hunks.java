package dev.elmfix.github.api;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The lines that GitHub's patch of one file shows. */
final class Hunks {
  private final BitSet removed = new BitSet();
  private final BitSet added = new BitSet();
  private final BitSet shown = new BitSet();

  /** Head lines that follow the line before them with no removed line or hunk header between. */
  private final BitSet joined = new BitSet();

  /** The head's number for each unchanged line of the base. */
  private final Map<Integer, Integer> context = new HashMap<>();

  private final Map<Integer, String> headLines = new HashMap<>();

  Hunks(String patch) {
    int base = 0;
    int head = 0;
    boolean isJoined = false;
    for (String line : patch.split("\n", -1)) {
      if (line.startsWith("@@ -")) {
        base = numberAfter(line, '-');
        head = numberAfter(line, '+');
        isJoined = false;
      } else if (line.startsWith("-")) {
        removed.set(base++);
        isJoined = false;
      } else if (line.startsWith("+") || line.startsWith(" ")) {
        if (line.startsWith("+")) {
          added.set(head);
        } else {
          context.put(base++, head);
        }
        headLines.put(head, line.substring(1));
        joined.set(head, isJoined);
        shown.set(head++);
        isJoined = true;
      }
    }
  }

  /** Whether each line of the head that the patch shows is that line of a text. */
  boolean agreesWith(String text) {
    String[] lines = text.split("\n", -1);
    return headLines.entrySet().stream()
        .allMatch(
            line ->
                line.getKey() >= 1
                    && line.getKey() <= lines.length
                    && lines[line.getKey() - 1].equals(line.getValue()));
  }

  boolean removes(int baseLine) {
    return removed.get(baseLine);
  }

  boolean adds(int headLine) {
    return added.get(headLine);
  }

  boolean shows(int headLine) {
    return shown.get(headLine);
  }

  Optional<Integer> headLineOf(int baseLine) {
    return Optional.ofNullable(context.get(baseLine));
  }

  /** Whether a range lies in one hunk with no removed line inside, as a suggestion needs. */
  boolean isUnbroken(int first, int last) {
    return shown.get(first) && joined.nextClearBit(first + 1) > last;
  }

  private static int numberAfter(String header, char sign) {
    int number = 0;
    for (int at = header.indexOf(sign) + 1;
        at < header.length() && Character.isDigit(header.charAt(at));
        at++) {
      number = number * 10 + Character.digit(header.charAt(at), 10);
    }
    return number;
  }
}
