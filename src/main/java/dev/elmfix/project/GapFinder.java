package dev.elmfix.project;

import dev.elmfix.project.packages.Packages;
import dev.elmfix.project.packages.UnlistedPackages;
import dev.elmfix.source.FileText;
import dev.elmfix.source.GitPatterns;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Looks for signs that a project has code we cannot see, and works out what that could use. */
final class GapFinder {
  private final Project project;
  private final ImportGraph graph;
  private final Packages packages;
  private final GitPatterns ignores;

  GapFinder(SourceTree tree, Project project, ImportGraph graph, Packages packages) {
    this.project = project;
    this.graph = graph;
    this.packages = packages;
    ignores = GitPatterns.ignores(tree);
  }

  /** Why some of the project's cross-module findings cannot be trusted, if so. */
  Optional<Gap> find(List<EntryPoint> entryPoints, Set<ElmModule> reached) {
    Set<String> directories = new LinkedHashSet<>(project.unseenDirectories());
    directories.removeIf(project.frameworks()::write);
    if (!directories.isEmpty()) {
      return Optional.of(
          Gap.total(
              "the source directory `"
                  + directories.iterator().next()
                  + "` is missing, empty or outside the tree",
              directories));
    }
    if (!hasEntryPoint(project, entryPoints)) {
      return Optional.of(
          Gap.total(
              "the project has no entry point (name one under `entryPoints` in elm-fix.json)",
              Set.of()));
    }
    for (ElmModule module : reached) {
      if (module.fault().isPresent()
          && module.fault().get().message().startsWith(FileText.UNREADABLE)) {
        return Optional.of(Gap.total("`" + module.name() + "` cannot be read", Set.of()));
      }
      for (String name : unresolvedImports(module)) {
        if (name.startsWith("Elm.Kernel.")) {
          return Optional.of(Gap.total("its kernel JavaScript may use any Elm value", Set.of()));
        }
      }
    }
    for (ElmModule module : reached) {
      for (String name : unresolvedImports(module)) {
        if (mayBeMissingFile(name)) {
          return Optional.of(
              ofMissingModules(
                  "`%s` imports `%s`, which is nowhere to be found and may be generated"
                      .formatted(module.name(), name)));
        }
      }
    }
    return Optional.empty();
  }

  /** The imports of indirect dependencies. They do not compile, but hide no code of the project. */
  List<Notice> unlistedImports() {
    Map<String, Notice> byPackage = new TreeMap<>();
    if (!project.isInScope() || !project.unknownPackages().isEmpty()) {
      return List.of();
    }
    for (ElmModule module : project.modules()) {
      if (!graph.isReachedIn(project, module) || module.isReadOnly()) {
        continue;
      }
      for (String name : unresolvedImports(module)) {
        if (!project.frameworks().provide(name)) {
          UnlistedPackages.indirectOwner(packages, project.elmJson(), name)
              .ifPresent(owner -> byPackage.putIfAbsent(owner, unlisted(module, name, owner)));
        }
      }
    }
    return List.copyOf(byPackage.values());
  }

  private Notice unlisted(ElmModule importer, String name, String owner) {
    return new Notice(
        project.elmJson().path(),
        "`%s` imports `%s` from `%s`, which is not a direct dependency, so findings that depend on that import are withheld. Run `elm install %s`."
            .formatted(importer.name(), name, owner, owner));
  }

  /**
   * Elm has no import cycles, so a missing module cannot use what imports it, directly or not. Nor
   * can it use the tests, unless a test imports it.
   */
  private Gap ofMissingModules(String reason) {
    Map<String, List<ElmModule>> importers = new TreeMap<>();
    boolean reachesTests = false;
    for (ElmModule module : project.modules()) {
      for (String name : unresolvedImports(module)) {
        if (mayBeMissingFile(name)) {
          importers.computeIfAbsent(name, key -> new ArrayList<>()).add(module);
          reachesTests |= module.isTest();
        }
      }
    }
    Set<ElmModule> own = new HashSet<>(project.modules());
    Set<ElmModule> outOfReach = new HashSet<>(own);
    for (Map.Entry<String, List<ElmModule>> missing : importers.entrySet()) {
      // An ignored folder can hold more modules than those that we see imported.
      outOfReach.retainAll(
          isInIgnoredFolder(missing.getKey()) || isIgnored("AnyModule.elm", false)
              ? Set.of()
              : graph.withImporters(missing.getValue(), own::contains));
    }
    if (!reachesTests) {
      own.stream().filter(project::isInTests).forEach(outOfReach::add);
    }
    return new Gap(reason, importers.keySet(), outOfReach, reachesTests);
  }

  /** The imports of a stray or broken file are no evidence of anything. */
  private Set<String> unresolvedImports(ElmModule module) {
    return project.isStray(module) || module.fault().isPresent()
        ? Set.of()
        : project.unresolvedImports(module);
  }

  /** Tests count as entry points only in a project whose folder is called tests. */
  private static boolean hasEntryPoint(Project project, List<EntryPoint> entryPoints) {
    for (EntryPoint entry : entryPoints) {
      boolean counts =
          switch (entry.kind()) {
            case MAIN -> !project.isInTests(entry.module());
            case PACKAGE_API, HOOK -> true;
            case TEST -> TreePaths.name(project.elmJson().directory()).equals("tests");
            case UNCERTAIN -> entry.module().text().content().contains("\nmain");
          };
      if (counts) {
        return true;
      }
    }
    return false;
  }

  /** A module whose file git is told to ignore is generated, and no package's. */
  private boolean mayBeMissingFile(String moduleName) {
    if (project.frameworks().provide(moduleName)) {
      return false;
    }
    return isIgnored(moduleName.replace('.', '/') + ".elm", false)
        || isInIgnoredFolder(moduleName)
        || (project.unknownPackages().isEmpty()
            && UnlistedPackages.indirectOwner(packages, project.elmJson(), moduleName).isEmpty());
  }

  /** Whether git ignores a folder of the module, or whatever module might lie beside it. */
  private boolean isInIgnoredFolder(String moduleName) {
    String parent = TreePaths.parent(moduleName.replace('.', '/'));
    return TreePaths.withParents(parent).stream().anyMatch(folder -> isIgnored(folder, true))
        || (!parent.isEmpty() && isIgnored(parent + "/AnyModule.elm", false));
  }

  /** Whether git ignores a path below any of the source directories. */
  private boolean isIgnored(String relative, boolean isDirectory) {
    for (String directory : project.elmJson().sourceDirectories()) {
      String source = TreePaths.resolve(project.elmJson().directory(), directory);
      if (!source.startsWith("..")
          && ignores.matches(TreePaths.child(source, relative), isDirectory)) {
        return true;
      }
    }
    return false;
  }
}
