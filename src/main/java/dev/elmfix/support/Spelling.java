package dev.elmfix.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that someone probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 80;

  private Spelling() {}

  /**
   * A sentence that offers the nearest name, with a space before it. It is empty if none is near,
   * since a far one misleads. Case is ignored, and the part after a name's last dot counts too.
   */
  public static String suggestion(String given, Collection<String> names) {
    String wanted =
        given.substring(0, Math.min(given.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    return names.stream()
        .filter(name -> isNear(wanted, name.toLowerCase(Locale.ROOT)))
        .min(Comparator.comparingInt(name -> cost(wanted, name.toLowerCase(Locale.ROOT))))
        .map(name -> " Did you mean `" + name + "`?")
        .orElse("");
  }

  private static boolean isNear(String wanted, String name) {
    // Dashes and a shared family, as in `NoUnused.`, say nothing about which name was meant.
    int letters = lastPart(wanted).replace("-", "").length();
    int slips = letters < 3 ? 0 : Math.min(3, (letters + 2) / 4);
    return distance(wanted, name) <= slips
        || distance(lastPart(wanted), lastPart(name)) <= slips
        || (letters >= 3 && name.startsWith(wanted))
        || wanted.replaceAll("[-_.]", "").equals(name.replaceAll("[-_.]", ""));
  }

  private static int cost(String wanted, String name) {
    return Math.min(distance(wanted, name), 1 + distance(wanted, lastPart(name)));
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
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

  /** How many letters must be added, dropped, replaced or swapped with their neighbour. */
  private static int distance(String from, String to) {
    int[][] costs = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          costs[i][j] = i + j;
          continue;
        }
        int replaced = costs[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        costs[i][j] = Math.min(replaced, Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          costs[i][j] = Math.min(costs[i][j], costs[i - 2][j - 2] + 1);
        }
      }
    }
    return costs[from.length()][to.length()];
  }
}
