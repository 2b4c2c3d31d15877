package dev.elmfix.config;

import dev.elmfix.lint.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule, with its options applied, and the files that it is for.
 *
 * @param origin why it is in the configuration, for people to read
 * @param options the options that the configuration gives it, likewise
 */
public record RuleEntry(
    Rule rule,
    PathSet ignore,
    PathSet only,
    PathSet ignoreFixes,
    String origin,
    List<String> options) {
  static RuleEntry everywhere(Rule rule, String origin) {
    return new RuleEntry(rule, PathSet.NONE, PathSet.NONE, PathSet.NONE, origin, List.of());
  }

  RuleEntry with(Rule other) {
    return new RuleEntry(other, ignore, only, ignoreFixes, origin, options);
  }

  RuleEntry from(String otherOrigin) {
    return new RuleEntry(rule, ignore, only, ignoreFixes, otherOrigin, options);
  }

  /** Its filters and options, each as {@code key: value}. */
  public List<String> settings() {
    List<String> settings = new ArrayList<>();
    addFilter(settings, "only", only);
    addFilter(settings, "ignore", ignore);
    addFilter(settings, "ignoreFixes", ignoreFixes);
    settings.addAll(options);
    return settings;
  }

  private static void addFilter(List<String> settings, String key, PathSet paths) {
    if (!paths.patterns().isEmpty()) {
      settings.add(key + ": " + String.join(", ", paths.patterns()));
    }
  }

  public boolean reportsOn(String path) {
    return !ignore.contains(path) && (only.patterns().isEmpty() || only.contains(path));
  }

  public boolean mayEdit(String path) {
    return !ignore.contains(path) && !ignoreFixes.contains(path);
  }
}
