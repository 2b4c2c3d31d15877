package dev.elmfix.rules.simplify;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line of a table, which is parsed only once some code has the names that it takes to fit. */
final class LawLine {
  private final String line;

  /** The last qualified name of the left side, if code must have that too to fit; else empty. */
  private final String neededName;

  private volatile @Nullable Law law;

  LawLine(String line) {
    this.line = line;
    int dot = line.lastIndexOf('.', line.indexOf(Law.ARROW));
    int start = dot;
    int end = dot + 1;
    while (start > 0 && isInName(line.charAt(start - 1))) {
      start--;
    }
    while (isInName(line.charAt(end))) {
      end++;
    }
    String name = dot < 0 ? "" : PatternReader.withFullModule(line.substring(start, end));
    // The matcher knows these two kinds by what they do, so a lambda can stand for them.
    neededName = name.startsWith("Tuple.") || name.equals("List.singleton") ? "" : name;
  }

  boolean mayFitCodeWith(Set<String> names) {
    return neededName.isEmpty() || names.contains(neededName);
  }

  Law law() {
    Law known = law;
    if (known == null) {
      known = new Law(line);
      law = known;
    }
    return known;
  }

  private static boolean isInName(char character) {
    return character == '.' || Character.isLetterOrDigit(character);
  }
}
