package dev.elmfix.project.packages;

import dev.elmfix.syntax.Characters;
import java.util.Optional;

/** A package's version. */
public record Version(int major, int minor, int patch) implements Comparable<Version> {
  public static Optional<Version> parse(String text) {
    String[] parts = text.split("\\.", -1);
    int[] numbers = new int[3];
    for (int index = 0; index < 3; index++) {
      if (parts.length != 3 || parts[index].isEmpty() || parts[index].length() > 6) {
        return Optional.empty();
      }
      for (int at = 0; at < parts[index].length(); at++) {
        if (!Characters.isDigit(parts[index].charAt(at))) {
          return Optional.empty();
        }
      }
      numbers[index] = Integer.parseInt(parts[index]);
    }
    return Optional.of(new Version(numbers[0], numbers[1], numbers[2]));
  }

  @Override
  public int compareTo(Version other) {
    return major != other.major
        ? major - other.major
        : minor != other.minor ? minor - other.minor : patch - other.patch;
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + patch;
  }
}
