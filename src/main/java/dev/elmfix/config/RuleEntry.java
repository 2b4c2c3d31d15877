package dev.elmfix.config;

import dev.elmfix.lint.Rule;

/** A rule, with its options applied, and the files that it is for. */
public record RuleEntry(Rule rule, PathSet ignore, PathSet only, PathSet ignoreFixes) {
  static RuleEntry everywhere(Rule rule) {
    return new RuleEntry(rule, PathSet.NONE, PathSet.NONE, PathSet.NONE);
  }

  RuleEntry with(Rule other) {
    return new RuleEntry(other, ignore, only, ignoreFixes);
  }

  public boolean reportsOn(String path) {
    return !ignore.contains(path) && (only.patterns().isEmpty() || only.contains(path));
  }

  public boolean mayEdit(String path) {
    return !ignore.contains(path) && !ignoreFixes.contains(path);
  }
}
