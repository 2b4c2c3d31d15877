package dev.elmfix.config;

import dev.elmfix.project.ProjectLayout;
import java.util.List;
import java.util.Optional;

/**
 * What a command line changes about the configuration, besides asking for exactly some rules.
 *
 * @param file a configuration to read in place of those that would be found
 * @param disabled names of rules, or patterns for them, to leave out
 * @param ignored patterns for more files to ignore, from the tree's root
 */
public record Overrides(Optional<ChosenConfig> file, List<String> disabled, List<String> ignored) {
  public static final Overrides NONE = new Overrides(Optional.empty(), List.of(), List.of());

  /** The layout to read configuration files from. */
  ProjectLayout appliedTo(ProjectLayout layout) {
    return file.isPresent() ? file.get().placedIn(layout) : layout;
  }

  /** See {@link ChosenConfig#withRealPath}. */
  String withRealPath(ProjectLayout layout, String text) {
    return file.isPresent() ? file.get().withRealPath(layout, text) : text;
  }

  boolean disables(String rule) {
    for (String name : disabled) {
      if (!RulePatterns.matching(name, List.of(rule)).isEmpty()
          || Catalogue.expand(name).stream().anyMatch(member -> member.name().equals(rule))) {
        return true;
      }
    }
    return false;
  }
}
