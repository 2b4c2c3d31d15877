package dev.elmfix.rules.simplify.laws;

import dev.elmfix.match.PatternReader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line of a law table. To start fast, it is parsed only when a module uses a name that it needs.
 */
public final class LawLine {
  private final String line;

  /** The last qualified name on the left side; empty if code can fit without using it. */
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
    // These also match a tuple, a list or a lambda that does the same, with no mention of the name.
    neededName = name.startsWith("Tuple.") || name.equals("List.singleton") ? "" : name;
  }

  public boolean mayFitCodeWith(Set<String> names) {
    return neededName.isEmpty() || names.contains(neededName);
  }

  public Law law() {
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
