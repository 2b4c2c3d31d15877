package dev.elmfix.config.elmreview;

import dev.elmfix.support.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a ReviewConfig.elm says about one rule, on its way to an item of {@code rules}. */
final class ReviewEntry {
  final Map<String, Object> options = new LinkedHashMap<>();
  final List<String> ignore = new ArrayList<>();
  final List<String> only = new ArrayList<>();
  final List<String> ignoreFixes = new ArrayList<>();

  /** Whether a part of it was not understood, so that any file may be one to leave alone. */
  boolean isDoubtful;

  /** Keeps its fixes out of the files that another entry would not edit. */
  void spareFilesOf(ReviewEntry other) {
    ignoreFixes.addAll(other.ignore);
    ignoreFixes.addAll(other.ignoreFixes);
    ignoreFixes.removeAll(ignore);
    isDoubtful |= other.isDoubtful;
  }

  /** The item for a rule, as JSON. */
  String json(String rule, boolean withOptions) {
    Map<String, Object> members = new LinkedHashMap<>(withOptions ? options : Map.of());
    put(members, "only", only);
    put(members, "ignore", ignore);
    put(members, "ignoreFixes", ignoreFixes);
    if (isDoubtful) {
      members.put("ignoreFixes", true);
    }
    JsonObject entry = new JsonObject().put("rule", rule);
    members.forEach(entry::put);
    return members.isEmpty() ? '"' + rule + '"' : entry.spaced();
  }

  private static void put(Map<String, Object> members, String key, List<String> patterns) {
    if (!patterns.isEmpty()) {
      members.put(
          key,
          patterns.stream()
              .map(pattern -> pattern.startsWith("!") ? "./" + pattern : pattern)
              .distinct()
              .toList());
    }
  }
}
