package dev.elmfix.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that someone probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 80;

  private Spelling() {}

  /** The closest of some names, ignoring case; the part after a name's last dot counts too. */
  private static Optional<String> nearest(String given, Collection<String> names) {
    String wanted =
        given.substring(0, Math.min(given.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    return names.stream()
        .min(
            Comparator.comparingInt(
                name -> {
                  String lower = name.toLowerCase(Locale.ROOT);
                  return Math.min(
                      distance(wanted, lower),
                      1 + distance(wanted, lower.substring(lower.lastIndexOf('.') + 1)));
                }));
  }

  /** A sentence that offers the nearest name, with a space before it; empty if there are none. */
  public static String suggestion(String given, Collection<String> names) {
    return nearest(given, names).map(name -> " Did you mean `" + name + "`?").orElse("");
  }

  /** Whether a name is a slip or two from a given one, or the same but for its prefix. */
  public static boolean isClose(String given, String name) {
    String wanted = given.toLowerCase(Locale.ROOT);
    String lower = name.toLowerCase(Locale.ROOT);
    int slips = Math.min(2, wanted.length() / 3);
    return lower.endsWith("." + wanted)
        || wanted.endsWith("." + lower)
        || (Math.abs(wanted.length() - lower.length()) <= slips
            && wanted.length() <= LONGEST_COMPARED
            && distance(wanted, lower) <= slips);
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
