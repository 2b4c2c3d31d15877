package dev.elmfix.config;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Layout;
import dev.elmfix.project.Notice;
import dev.elmfix.project.Outline;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.Settings;
import dev.elmfix.project.Workspace;
import dev.elmfix.rule.Rule;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Glob;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which rules apply to which file of a tree. Each project takes the nearest configuration. */
public final class Configuration implements Settings {
  private final Map<String, Group> byProject = new LinkedHashMap<>();
  private final Map<String, Group> bySharedFile = new HashMap<>();
  private final Map<String, Group> byConfigPath = new LinkedHashMap<>();
  private final Group fallback;
  private final List<String> ruleNames = new ArrayList<>();
  private final Set<String> knownNames = new LinkedHashSet<>(Catalogue.names());

  private record Group(Config config, List<RuleEntry> entries) {}

  /**
   * Reads the configuration files of a layout's projects.
   *
   * @param requested exactly the rules to run, in place of those that are configured
   * @param given rules from outside the configuration, which yield to a running namesake
   * @throws InputException if a file is wrong, or a requested rule is unknown
   */
  public Configuration(Layout layout, Optional<List<String>> requested, List<Rule> given) {
    Optional<Set<String>> names =
        requested.isPresent()
            ? Optional.of(new LinkedHashSet<>(requested.get()))
            : Optional.empty();
    for (ProjectFiles project : layout.projects()) {
      String directory = project.outline().directory();
      Group group = load(layout.tree(), directory, names, given);
      byProject.put(directory, group);
      for (ProjectFiles.Entry entry : project.entries()) {
        if (project.inScope() && !TreePaths.isWithin(entry.path(), directory)) {
          bySharedFile.putIfAbsent(entry.path(), group);
        }
      }
    }
    fallback =
        byProject.isEmpty()
            ? load(layout.tree(), layout.scope(), names, given)
            : byProject.values().iterator().next();
    orderRules();
    for (String name : names.orElse(Set.of())) {
      if (!knownNames.contains(name) && !name.equals(Catalogue.RECOMMENDED)) {
        throw new InputException(Catalogue.unknown(name, knownNames));
      }
    }
  }

  private Group load(
      SourceTree tree, String directory, Optional<Set<String>> names, List<Rule> given) {
    String path = ConfigFiles.locate(tree, directory);
    Group known = byConfigPath.get(path);
    if (known != null) {
      return known;
    }
    Config config = ConfigFiles.read(tree, path);
    List<RuleEntry> entries = config.select(names);
    Set<String> skipped = new HashSet<>(names.isPresent() ? Set.of() : config.disabled());
    for (RuleEntry entry : entries) {
      skipped.add(entry.rule().name());
    }
    for (RuleEntry entry : config.entries()) {
      knownNames.add(entry.rule().name());
    }
    for (Rule rule : given) {
      knownNames.add(rule.name());
      if (!skipped.contains(rule.name())
          && (names.isEmpty() || names.get().contains(rule.name()))) {
        entries.add(RuleEntry.everywhere(rule));
      }
    }
    Group group = new Group(config, entries);
    byConfigPath.put(path, group);
    return group;
  }

  /** Other rules go first: ours tidy up after them, and a report's edits age with every change. */
  private void orderRules() {
    Set<String> running = new LinkedHashSet<>();
    for (RuleEntry entry : entries()) {
      running.add(entry.rule().name());
    }
    ruleNames.addAll(running);
    List<String> order = Catalogue.names();
    ruleNames.sort((first, second) -> order.indexOf(first) - order.indexOf(second));
  }

  /** Every entry that runs anywhere. */
  public List<RuleEntry> entries() {
    List<RuleEntry> all = new ArrayList<>();
    for (Group group : byConfigPath.values()) {
      all.addAll(group.entries());
    }
    return all;
  }

  /** The names of the rules that run, in the order of fixing. */
  public List<String> ruleNames() {
    return Collections.unmodifiableList(ruleNames);
  }

  /** The names that may be requested: the catalogue's and the tree's own. */
  public List<String> knownNames() {
    return List.copyOf(knownNames);
  }

  /** The entries that report on a file. */
  public List<RuleEntry> entriesFor(String path) {
    List<RuleEntry> entries = new ArrayList<>();
    for (RuleEntry entry : ignores(path) ? List.<RuleEntry>of() : groupOf(path).entries()) {
      if (entry.reportsOn(path)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  public boolean ignores(String path) {
    return groupOf(path).config().ignore().contains(path);
  }

  @Override
  public boolean isKept(ElmModule module) {
    return groupOf(module.path()).config().keeps(module.path());
  }

  @Override
  public boolean isEntryPoint(Outline project, ElmModule module) {
    return groupOf(project.path()).config().namesEntryPoint(module);
  }

  /** What was not understood, and entry points that name no module. */
  public List<Notice> notices(Workspace workspace) {
    List<Notice> notices = new ArrayList<>();
    for (Group group : byConfigPath.values()) {
      Config config = group.config();
      notices.addAll(config.notices());
      for (String pattern : config.entryPoints()) {
        Glob glob = Glob.ofModule(pattern);
        if (TreePaths.isWithin(config.path(), workspace.scope())
            && workspace.modules().stream().noneMatch(module -> glob.matches(module.name()))) {
          List<String> names = workspace.modules().stream().map(ElmModule::name).toList();
          notices.add(
              new Notice(
                  config.path(),
                  "The entry point `"
                      + pattern
                      + "` names no module."
                      + Spelling.suggestion(pattern, names)));
        }
      }
    }
    return notices;
  }

  private Group groupOf(String path) {
    if (byConfigPath.size() == 1) {
      return fallback;
    }
    String directory = path;
    while (!directory.isEmpty()) {
      directory = TreePaths.parent(directory);
      Group group = byProject.get(directory);
      if (group != null) {
        return group;
      }
    }
    return bySharedFile.getOrDefault(path, fallback);
  }
}
