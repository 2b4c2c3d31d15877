package dev.elmfix.config;

import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Notice;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.support.Glob;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The settings of one configuration file.
 *
 * @param path the file, or the empty string for the defaults
 * @param disabled rules that are off, but keep their settings for when they are asked for by name
 * @param entryPoints patterns for module names
 * @param mentions the other patterns and names in it
 */
record ElmFixJson(
    String path,
    List<RuleEntry> entries,
    Set<String> disabled,
    PathSet ignore,
    List<String> entryPoints,
    List<Exemption> exemptions,
    List<ConfiguredName> mentions,
    List<Notice> notices) {

  static ElmFixJson defaults() {
    List<RuleEntry> entries = new ArrayList<>();
    for (Rule rule : Catalogue.expand(Catalogue.RECOMMENDED)) {
      entries.add(RuleEntry.everywhere(rule, Catalogue.RECOMMENDED));
    }
    return new ElmFixJson(
        "", entries, Set.of(), PathSet.NONE, List.of(), List.of(), List.of(), List.of());
  }

  /** The entries to run: those that are on, or exactly those of the given names. */
  List<RuleEntry> select(Optional<Set<String>> names) {
    List<RuleEntry> selected = new ArrayList<>();
    if (names.isEmpty()) {
      selected.addAll(entries);
      selected.removeIf(entry -> disabled.contains(entry.rule().name()));
      return selected;
    }
    Map<String, Rule> wanted = new LinkedHashMap<>();
    for (String name : names.get()) {
      Catalogue.expand(name)
          .forEach(
              rule -> wanted.merge(rule.name(), rule, (first, second) -> Catalogue.plain(first)));
    }
    Set<String> configured = new HashSet<>();
    for (RuleEntry entry : entries) {
      String name = entry.rule().name();
      if (names.get().contains(name) || wanted.containsKey(name)) {
        configured.add(name);
        selected.add(
            names.get().contains(name) ? entry.with(Catalogue.plain(entry.rule())) : entry);
      }
    }
    wanted.keySet().removeAll(configured);
    wanted.values().forEach(rule -> selected.add(RuleEntry.everywhere(rule, "")));
    selected.replaceAll(entry -> entry.from("in --rules"));
    return selected;
  }

  /** Whether the settings exempt a file from being called an unused module. */
  boolean keeps(String file) {
    if (exemptions.stream().anyMatch(item -> item.keepsModule() && item.path().equals(file))) {
      return true;
    }
    boolean isExempt = false;
    for (RuleEntry entry : entries) {
      if (entry.rule().name().equals(UnusedModules.NAME)) {
        if (entry.reportsOn(file)) {
          return ignore.contains(file);
        }
        isExempt = true;
      }
    }
    return isExempt || ignore.contains(file);
  }

  boolean namesEntryPoint(ElmModule module) {
    for (String pattern : entryPoints) {
      if (Glob.ofModule(pattern).matches(module.name())) {
        return true;
      }
    }
    return false;
  }
}
