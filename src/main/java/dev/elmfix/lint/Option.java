package dev.elmfix.lint;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A setting of a rule in elm-fix.json. */
public record Option(String name, Type type, String description) {
  /** A flag is false by default, and a list of names empty. */
  public enum Type {
    FLAG,
    NAMES
  }

  /** The settings that one entry of the configuration gives. */
  public record Values(Set<String> flags, Map<String, List<String>> lists) {
    public boolean flag(Option option) {
      return flags.contains(option.name());
    }

    public List<String> names(Option option) {
      return lists.getOrDefault(option.name(), List.of());
    }
  }
}
