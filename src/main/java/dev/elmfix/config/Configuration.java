package dev.elmfix.config;

import dev.elmfix.config.elmreview.NestedProjects;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleSettings;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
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
public final class Configuration implements ModuleSettings {
  private final Map<String, Group> byProject = new LinkedHashMap<>();
  private final Map<String, Group> bySharedFile = new HashMap<>();
  private final Map<String, Group> byConfigPath = new LinkedHashMap<>();
  private final Group fallback;
  private final NestedProjects nested;
  private final List<String> ruleNames = new ArrayList<>();
  private final Set<String> knownNames = new LinkedHashSet<>(Catalogue.names());

  private record Group(ElmFixJson config, List<RuleEntry> entries, MissingEntryPoints missing) {}

  /**
   * Reads the configuration files of a layout's projects.
   *
   * @param requested exactly the rules to run, in place of those that are configured
   * @param given rules from outside the configuration; one is skipped if a rule of its name runs
   * @param named the files and folders that the user asked for, besides the scope
   * @throws InputException if a file is wrong, or a requested rule is unknown
   */
  public Configuration(
      ProjectLayout layout,
      Optional<List<String>> requested,
      List<Rule> given,
      List<String> named) {
    nested = new NestedProjects(layout, named);
    Optional<Set<String>> names =
        requested.isPresent()
            ? Optional.of(new LinkedHashSet<>(requested.get()))
            : Optional.empty();
    for (ProjectFiles project : layout.projects()) {
      String directory = project.elmJson().directory();
      Group group = load(layout, directory, names, given);
      byProject.put(directory, group);
      for (ProjectFiles.Entry entry : project.entries()) {
        if (project.inScope() && !TreePaths.isWithin(entry.path(), directory)) {
          bySharedFile.putIfAbsent(entry.path(), group);
        }
      }
    }
    fallback =
        byProject.isEmpty()
            ? load(layout, layout.scope(), names, given)
            : byProject.values().iterator().next();
    orderRules();
    for (String name : names.orElse(Set.of())) {
      if (!knownNames.contains(name) && !name.equals(Catalogue.RECOMMENDED)) {
        throw new InputException(Catalogue.unknown(name, knownNames));
      }
    }
  }

  private Group load(
      ProjectLayout layout, String directory, Optional<Set<String>> names, List<Rule> given) {
    String path = ConfigFiles.locate(layout.tree(), directory);
    Group known = byConfigPath.get(path);
    if (known != null) {
      return known;
    }
    ElmFixJson config = ConfigFiles.read(layout, path);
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
    Group group = new Group(config, entries, new MissingEntryPoints(config, layout));
    byConfigPath.put(path, group);
    return group;
  }

  /** Built-in rules go last: they tidy up after the others, whose edits may go out of date. */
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
    if (ignores(path) || nested.contains(path)) {
      return List.of();
    }
    return groupOf(path).entries().stream().filter(entry -> entry.reportsOn(path)).toList();
  }

  public boolean ignores(String path) {
    return groupOf(path).config().ignore().contains(path)
        || (nested.contains(path) && !nested.affectsOthers(path));
  }

  /** An entry point that names no module, and so may have been meant for a file. */
  public Optional<String> missingEntryPoint(String path) {
    return groupOf(path).missing().any();
  }

  /** An entry point that names no module, but is spelt much like this one. */
  public Optional<String> misspeltEntryPoint(ElmModule module) {
    return groupOf(module.path()).missing().like(module.name());
  }

  @Override
  public boolean isKept(ElmModule module) {
    return nested.contains(module.path()) || groupOf(module.path()).config().keeps(module.path());
  }

  @Override
  public boolean isEntryPoint(ElmJson project, ElmModule module) {
    return groupOf(project.path()).config().namesEntryPoint(module);
  }

  /** What was not understood, what matches nothing, and the projects that are left out. */
  public List<Notice> notices(Workspace workspace) {
    List<Notice> notices = new ArrayList<>();
    for (Group group : byConfigPath.values()) {
      ElmFixJson config = group.config();
      notices.addAll(config.notices());
      notices.addAll(group.missing().notices());
      notices.addAll(UnmatchedNames.notices(config, workspace));
      notices.addAll(nested.notices(config.path()));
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
