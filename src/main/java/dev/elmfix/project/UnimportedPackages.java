package dev.elmfix.project;

import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.Packages;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells which of a project's packages no import needs, so that the server is not asked for them.
 */
final class UnimportedPackages {
  private UnimportedPackages() {}

  /**
   * Only a package's docs say which modules it has. So it is known to be unimported only when every
   * import of the code that can see it is found elsewhere.
   */
  static List<Dependency> in(ProjectFiles files, Map<String, ElmModule> loaded, Packages packages) {
    List<Dependency> importable =
        files.elmJson().dependencies().stream()
            .filter(dependency -> dependency.section().isImportable())
            .toList();
    List<Dependency> remote = importable.stream().filter(packages::needsServer).toList();
    if (remote.isEmpty()) {
      return remote;
    }
    Set<String> known = new HashSet<>();
    for (Dependency dependency : importable) {
      if (!remote.contains(dependency)) {
        packages.modules(dependency).ifPresent(modules -> known.addAll(modules.keySet()));
      }
    }
    for (ProjectFiles.Entry entry : files.entries()) {
      if (entry.role() == ProjectFiles.Role.SOURCE) {
        known.add(entry.moduleName());
      }
    }
    boolean programNeedsMore = false;
    for (ProjectFiles.Entry entry : files.entries()) {
      ElmModule module = loaded.get(entry.path());
      if (module != null
          && !(known.containsAll(module.missingImports())
              && module.imports().stream().allMatch(name -> known.contains(name.text())))) {
        if (entry.role() == ProjectFiles.Role.TESTS || module.isTest()) {
          return List.of();
        }
        programNeedsMore = true;
      }
    }
    return programNeedsMore
        ? remote.stream()
            .filter(dependency -> dependency.section() == Dependency.Section.TEST_DIRECT)
            .toList()
        : remote;
  }
}
