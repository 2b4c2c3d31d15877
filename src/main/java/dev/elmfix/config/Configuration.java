package dev.elmfix.config;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.elmreview.NestedProjects;
import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.config.elmreview.Suppressions;
import dev.elmfix.lint.Finding;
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
import dev.elmfix.support.Lists;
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
import java.util.stream.Stream;

/** Which rules apply to which file of a tree. Each project takes the nearest configuration. */
public final class Configuration implements ModuleSettings {
  private final Map<String, Group> byProject = new LinkedHashMap<>();
  private final Map<String, String> projectBySharedFile = new HashMap<>();
  private final Map<List<String>, Group> byConfigFiles = new LinkedHashMap<>();
  private final Map<String, List<Exemption>> exemptionsByPath = new LinkedHashMap<>();
  private final String firstProject;
  private final NestedProjects nested;
  private final ProjectLayout analysed;
  private final Optional<List<String>> requested;
  private final Overrides overrides;
  private final PathSet alsoIgnored;
  private final List<String> ruleNames = new ArrayList<>();
  private final Set<String> knownNames = new LinkedHashSet<>(Catalogue.names());

  private record Group(
      ElmFixJson config,
      String reviewConfig,
      List<RuleEntry> entries,
      MissingEntryPoints missing) {}

  /** The configuration that the files alone give. */
  public Configuration(
      ProjectLayout layout,
      Optional<List<String>> requested,
      List<Rule> given,
      List<String> named) {
    this(layout, requested, given, named, Overrides.NONE);
  }

  /**
   * Reads the configuration files of a layout's projects.
   *
   * @param requested exactly the rules to run, by name or pattern, in place of those that are
   *     configured
   * @param given rules from outside the configuration; one is skipped if a rule of its name runs
   * @param named the files and folders that the user asked for, besides the scope
   * @throws InputException if a file is wrong, or a requested rule is unknown
   */
  public Configuration(
      ProjectLayout analysed,
      Optional<List<String>> requested,
      List<Rule> given,
      List<String> named,
      Overrides overrides) {
    this.analysed = analysed;
    this.requested = requested;
    this.overrides = overrides;
    alsoIgnored = new PathSet("", overrides.ignored());
    ProjectLayout layout = overrides.appliedTo(analysed);
    nested = new NestedProjects(layout, named);
    for (ProjectFiles project : layout.projects()) {
      String directory = project.elmJson().directory();
      byProject.put(directory, load(layout, directory, given));
      for (ProjectFiles.Entry entry : project.entries()) {
        if (project.inScope() && !TreePaths.isWithin(entry.path(), directory)) {
          projectBySharedFile.putIfAbsent(entry.path(), directory);
        }
      }
    }
    if (byProject.isEmpty()) {
      byProject.put(layout.scope(), load(layout, layout.scope(), given));
    }
    firstProject = byProject.keySet().iterator().next();
    Set<Exemption> exemptions = new LinkedHashSet<>();
    byConfigFiles.values().forEach(group -> exemptions.addAll(group.config().exemptions()));
    exemptionsByPath.putAll(Lists.groupBy(List.copyOf(exemptions), Exemption::path));
    orderRules();
    for (String name : Lists.concat(requested.orElse(List.of()), overrides.disabled())) {
      if (RulePatterns.matching(name, knownNames).isEmpty()
          && !name.equals(Catalogue.RECOMMENDED)) {
        throw new InputException(Catalogue.unknown(name, knownNames));
      }
    }
  }

  private Group load(ProjectLayout layout, String directory, List<Rule> given) {
    String path = ConfigFiles.locate(layout.tree(), directory);
    String reviewConfig = ConfigFiles.reviewConfigFor(layout.tree(), directory);
    Group known = byConfigFiles.get(List.of(path, reviewConfig));
    if (known != null) {
      return known;
    }
    ElmFixJson config = read(layout, path, reviewConfig);
    config.entries().forEach(entry -> knownNames.add(entry.rule().name()));
    given.forEach(rule -> knownNames.add(rule.name()));
    Optional<Set<String>> names =
        requested.map(written -> RulePatterns.expand(written, knownNames));
    List<RuleEntry> entries = config.select(names);
    Set<String> skipped = new HashSet<>(names.isPresent() ? Set.of() : config.disabled());
    entries.forEach(entry -> skipped.add(entry.rule().name()));
    for (Rule rule : given) {
      if (!skipped.contains(rule.name())
          && (names.isEmpty() || names.get().contains(rule.name()))) {
        entries.add(RuleEntry.everywhere(rule, "in elm-review's report"));
      }
    }
    entries.removeIf(entry -> overrides.disables(entry.rule().name()));
    Group group = new Group(config, reviewConfig, entries, new MissingEntryPoints(config, layout));
    byConfigFiles.put(List.of(path, reviewConfig), group);
    return group;
  }

  private ElmFixJson read(ProjectLayout layout, String path, String reviewConfig) {
    try {
      return ConfigFiles.read(layout, path, reviewConfig);
    } catch (InputException e) {
      throw new InputException(overrides.withRealPath(analysed, String.valueOf(e.getMessage())), e);
    }
  }

  /** What elm-review's suppression files allow. */
  public Suppressions suppressions(ProjectLayout layout) {
    return new Suppressions(overrides.appliedTo(layout));
  }

  /** The settings of the project that a file belongs to. */
  public SettingsInForce inForce(String path) {
    Group group = groupOf(path);
    // Beside a chosen ReviewConfig.elm, the elm-fix.json is only a stand-in.
    Stream<String> files =
        overrides.file().filter(ChosenConfig::isReviewFolder).isPresent()
                && !group.reviewConfig().isEmpty()
            ? Stream.of(group.reviewConfig())
            : Stream.of(group.config().path(), group.reviewConfig());
    return SettingsInForce.of(
        files
            .filter(file -> !file.isEmpty())
            .distinct()
            .map(file -> overrides.withRealPath(analysed, file))
            .toList(),
        group.config(),
        group.entries(),
        requested.isPresent(),
        overrides);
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
    for (Group group : byConfigFiles.values()) {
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
        || alsoIgnored.contains(path)
        || (nested.contains(path) && !nested.affectsOthers(path));
  }

  /** The exceptions of all the configuration files. */
  public List<Exemption> exemptions() {
    return exemptionsByPath.values().stream().flatMap(List::stream).toList();
  }

  /**
   * The exceptions that cover a finding.
   *
   * @param path the path by which the configuration knows the finding's file
   */
  public List<Exemption> exemptionsFor(Finding finding, String path) {
    List<Exemption> inFile = exemptionsByPath.get(path);
    return inFile == null
        ? List.of()
        : inFile.stream().filter(item -> item.covers(finding)).toList();
  }

  /** The elm-fix.json that configures a file, or where one belongs if there is none. */
  String configFileFor(String path) {
    Group group = groupOf(path);
    if (!group.config().path().equals(group.reviewConfig())) {
      return group.config().path();
    }
    return TreePaths.child(
        group.reviewConfig().isEmpty()
            ? projectOf(path)
            : ReviewConfig.projectOf(group.reviewConfig()),
        ConfigFiles.FILE_NAME);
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
    return nested.contains(module.path())
        || alsoIgnored.contains(module.path())
        || groupOf(module.path()).config().keeps(module.path());
  }

  @Override
  public boolean isEntryPoint(ElmJson project, ElmModule module) {
    return groupOf(project.path()).config().namesEntryPoint(module);
  }

  /** What was not understood, what matches nothing, and the projects that are left out. */
  public List<Notice> notices(Workspace workspace) {
    List<Notice> notices = new ArrayList<>();
    for (Group group : byConfigFiles.values()) {
      ElmFixJson config = group.config();
      notices.addAll(config.notices());
      notices.addAll(group.missing().notices());
      notices.addAll(UnmatchedNames.notices(config, workspace));
      notices.addAll(nested.notices(group.reviewConfig()));
    }
    return notices.stream()
        .map(
            notice -> new Notice(overrides.withRealPath(analysed, notice.path()), notice.message()))
        .distinct()
        .toList();
  }

  private Group groupOf(String path) {
    return requireNonNull(
        byProject.get(byConfigFiles.size() == 1 ? firstProject : projectOf(path)));
  }

  private String projectOf(String path) {
    String directory = path;
    while (!directory.isEmpty()) {
      directory = TreePaths.parent(directory);
      if (byProject.containsKey(directory)) {
        return directory;
      }
    }
    return projectBySharedFile.getOrDefault(path, firstProject);
  }
}
