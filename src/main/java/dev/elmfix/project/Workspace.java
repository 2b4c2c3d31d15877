package dev.elmfix.project;

import dev.elmfix.project.frameworks.DocExamples;
import dev.elmfix.project.frameworks.Frameworks;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Parallel;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The projects of a tree with their parsed modules and import graph. */
public final class Workspace {
  private final ProjectLayout layout;
  private final Packages packages;
  private final SortedMap<String, ElmModule> modules;
  private final List<Project> projects = new ArrayList<>();
  private final Map<ElmModule, List<Project>> owners = new HashMap<>();
  private final Map<Project, Gap> gaps = new HashMap<>();
  private final List<Notice> unlistedImports = new ArrayList<>();
  private final Set<Project> withExamples = new HashSet<>();
  private final ImportGraph graph = new ImportGraph();

  /**
   * Reads a layout's files.
   *
   * @param earlier a workspace whose unchanged modules need no parsing
   */
  public Workspace(
      ProjectLayout layout,
      Packages packages,
      ModuleSettings settings,
      Optional<Workspace> earlier) {
    this.layout = layout;
    this.packages = packages;
    Supplier<?> lookUps = Parallel.start(this::lookUpPackages);
    modules =
        new ModuleLoader(layout, earlier.isPresent() ? earlier.get().modules : Map.of()).load();
    var unused = lookUps.get();
    List<List<Dependency>> unimported = new ArrayList<>();
    List<Dependency> imported = new ArrayList<>();
    for (ProjectFiles files : layout.projects()) {
      List<Dependency> spared = UnimportedPackages.in(files, modules, packages);
      unimported.add(spared);
      importable(files).filter(dependency -> !spared.contains(dependency)).forEach(imported::add);
    }
    packages.prefetchModules(imported);
    for (int index = 0; index < unimported.size(); index++) {
      ProjectFiles files = layout.projects().get(index);
      Frameworks frameworks = new Frameworks(layout.tree(), files.elmJson());
      add(new Project(files, frameworks, modules, packages, unimported.get(index)), settings);
    }
  }

  /**
   * Reads the packages that are on this machine. The server is asked once the imports are known.
   */
  private List<?> lookUpPackages() {
    return Parallel.map(
        layout.projects().stream().flatMap(Workspace::importable).toList(), packages::needsServer);
  }

  private static Stream<Dependency> importable(ProjectFiles files) {
    return files.elmJson().dependencies().stream()
        .filter(dependency -> dependency.section().isImportable());
  }

  private void add(Project project, ModuleSettings settings) {
    projects.add(project);
    graph.addImports(project);
    Optional<DocExamples> examples =
        DocExamples.find(tree(), project.elmJson().directory(), project.modules());
    if (examples.isPresent()) {
      withExamples.add(project);
    }
    List<EntryPoint> entryPoints =
        EntryPoints.of(
            project, module -> settings.isEntryPoint(project.elmJson(), module), examples);
    GapFinder finder = new GapFinder(tree(), project, graph, packages);
    Optional<Gap> gap = finder.find(entryPoints, graph.addEntryPoints(project, entryPoints));
    if (gap.isPresent()) {
      gaps.put(project, gap.get());
    } else {
      unlistedImports.addAll(finder.unlistedImports());
    }
    List<EntryPoint> uncertain = new ArrayList<>();
    for (ElmModule module : project.modules()) {
      owners.computeIfAbsent(module, key -> new ArrayList<>(1)).add(project);
      boolean isInGap = gap.isPresent() && gap.get().mayUse(module);
      if (isInGap || mayBeUsedByBrokenProject(module)) {
        uncertain.add(
            EntryPoint.uncertain(
                module,
                isInGap ? gap.get().reason() : "a project with a broken elm.json may use it"));
      } else if (project.isInScope()
          && !graph.isReachedIn(project, module)
          && (module.isReadOnly() || settings.isKept(module))) {
        // It will not be deleted, so what it imports must stay.
        uncertain.add(EntryPoint.uncertain(module, "it is generated, untracked or ignored"));
      }
    }
    for (ElmModule module : project.modules()) {
      if (!graph.isReached(module)) {
        continue;
      }
      for (String name : module.missingImports()) {
        for (ElmModule meant : project.modulesNamed(name)) {
          uncertain.add(
              EntryPoint.uncertain(meant, "`" + module.name() + "` uses it without importing it"));
        }
      }
    }
    graph.addEntryPoints(project, uncertain);
  }

  /** Whether a project with a broken elm.json may use a module. */
  public boolean mayBeUsedByBrokenProject(ElmModule module) {
    return TreePaths.isWithinAny(module.path(), layout.brokenProjectFolders());
  }

  public ProjectLayout layout() {
    return layout;
  }

  public SourceTree tree() {
    return layout.tree();
  }

  public String scope() {
    return layout.scope();
  }

  public Packages packages() {
    return packages;
  }

  public List<Project> projects() {
    return Collections.unmodifiableList(projects);
  }

  /** Every module, sorted by path. */
  public Collection<ElmModule> modules() {
    return Collections.unmodifiableCollection(modules.values());
  }

  public Optional<ElmModule> module(String path) {
    return Optional.ofNullable(modules.get(path));
  }

  /** The projects that list a module's folder; at least one. */
  public List<Project> projectsOf(ElmModule module) {
    return owners.getOrDefault(module, List.of());
  }

  public ImportGraph graph() {
    return graph;
  }

  /** Whether a package exposes a module, which then needs documentation for all that it exposes. */
  public boolean isPublished(ElmModule module) {
    return graph.isEntryPoint(module, EntryPoint.Kind.PACKAGE_API);
  }

  /** The code of a project that cannot be seen, if there is any. */
  public Optional<Gap> gap(Project project) {
    return Optional.ofNullable(gaps.get(project));
  }

  /** The gaps whose code may use a module. */
  public List<Gap> gapsUsing(ElmModule module) {
    List<Gap> found = new ArrayList<>();
    for (Project project : projectsOf(module)) {
      gap(project).filter(gap -> gap.mayUse(module)).ifPresent(found::add);
    }
    return found;
  }

  /** Whether elm-verify-examples generates tests for a project. */
  public boolean hasDocExamples(Project project) {
    return withExamples.contains(project);
  }

  /** What is withheld or skipped, and why. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(layout.notices());
    for (Project project : projects) {
      String path = project.elmJson().path();
      if (gaps.containsKey(project)) {
        notices.add(
            new Notice(
                path,
                "Unused modules, exports and dependencies are withheld, because "
                    + gaps.get(project).reason()
                    + "."));
      }
      if (project.isInScope() && !project.unknownPackages().isEmpty()) {
        notices.add(
            new Notice(
                path,
                "No interface is known for "
                    + Words.names(project.unknownPackages(), 3)
                    + ", so findings that depend on one are withheld. Run `elm make` once, or allow the network."));
      }
    }
    notices.addAll(unlistedImports);
    return notices;
  }
}
