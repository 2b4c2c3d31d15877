package dev.elmfix.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Names for several rules at once, such as {@code NoUnused.*}, where a star is any text. */
final class RulePatterns {
  private RulePatterns() {}

  static boolean isPattern(String name) {
    return name.contains("*");
  }

  /** Some names with each pattern among them replaced by the known names that it matches. */
  static Set<String> expand(Collection<String> names, Collection<String> known) {
    Set<String> expanded = new LinkedHashSet<>();
    for (String name : names) {
      expanded.addAll(isPattern(name) ? matching(name, known) : List.of(name));
    }
    return expanded;
  }

  static List<String> matching(String pattern, Collection<String> known) {
    List<String> matches = new ArrayList<>();
    for (String name : known) {
      if (isPattern(pattern) ? matches(pattern.split("\\*", -1), name) : name.equals(pattern)) {
        matches.add(name);
      }
    }
    return matches;
  }

  private static boolean matches(String[] parts, String name) {
    int at = name.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int index = 1; at >= 0 && index < parts.length - 1; index++) {
      int found = name.indexOf(parts[index], at);
      at = found < 0 ? -1 : found + parts[index].length();
    }
    return at >= 0 && name.substring(at).endsWith(parts[parts.length - 1]);
  }
}
