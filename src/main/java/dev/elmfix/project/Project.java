package dev.elmfix.project;

import dev.elmfix.project.frameworks.Frameworks;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.project.packages.UnlistedPackages;
import dev.elmfix.syntax.Identifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One elm.json with its modules, and what an import means in it. */
public final class Project {
  private final ProjectFiles files;
  private final Frameworks frameworks;
  private final Packages packages;
  private final Set<ElmModule> modules = new LinkedHashSet<>();
  private final Set<ElmModule> strays = new HashSet<>();
  private final Set<ElmModule> inTests = new HashSet<>();
  private final Map<String, List<ElmModule>> byName = new HashMap<>();
  private final Map<String, PackageModule> packageModules = new HashMap<>();
  private final Set<String> testPackages = new HashSet<>();
  private final List<String> unknownPackages = new ArrayList<>();

  /** The direct dependencies that no import needs, which are looked up only on demand. */
  private final List<Dependency> unimported;

  Project(
      ProjectFiles files,
      Frameworks frameworks,
      Map<String, ElmModule> loaded,
      Packages packages,
      List<Dependency> unimported) {
    this.unimported = unimported;
    this.files = files;
    this.frameworks = frameworks;
    this.packages = packages;
    for (ProjectFiles.Entry entry : files.entries()) {
      ElmModule module = loaded.get(entry.path());
      if (module == null) {
        continue;
      }
      modules.add(module);
      if (entry.role() == ProjectFiles.Role.STRAY) {
        strays.add(module);
      } else {
        byName.computeIfAbsent(entry.moduleName(), name -> new ArrayList<>(1)).add(module);
      }
      if (entry.role() == ProjectFiles.Role.TESTS) {
        inTests.add(module);
      }
    }
    for (Dependency dependency : elmJson().dependencies()) {
      if (dependency.section() == Dependency.Section.TEST_DIRECT) {
        testPackages.add(dependency.name());
      }
      if (dependency.section().isImportable() && !unimported.contains(dependency)) {
        add(dependency, packages.modules(dependency));
      }
    }
  }

  private void add(Dependency dependency, Optional<Map<String, PackageModule>> exposed) {
    if (exposed.isPresent()) {
      exposed.get().forEach(packageModules::putIfAbsent);
    } else {
      unknownPackages.add(dependency.name());
    }
  }

  public ElmJson elmJson() {
    return files.elmJson();
  }

  /** Whether it is reported on, rather than loaded because it shares files with one that is. */
  public boolean isInScope() {
    return files.inScope();
  }

  public Frameworks frameworks() {
    return frameworks;
  }

  public List<ElmModule> modules() {
    return List.copyOf(modules);
  }

  /** The project's own modules of a name. Several are an error only when imported. */
  public List<ElmModule> modulesNamed(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The modules of the direct dependencies and test dependencies that are known. */
  public Map<String, PackageModule> packageModules() {
    if (unimported.isEmpty()) {
      return Collections.unmodifiableMap(packageModules);
    }
    packages.prefetchModules(unimported);
    Map<String, PackageModule> all = new HashMap<>(packageModules);
    unimported.forEach(
        dependency -> packages.modules(dependency).orElse(Map.of()).forEach(all::putIfAbsent));
    return all;
  }

  /**
   * A package's module that the project imports. Unlike {@link #packageModules}, this asks no
   * server.
   */
  public Optional<PackageModule> importedPackageModule(String name) {
    return Optional.ofNullable(packageModules.get(name));
  }

  /** The direct dependencies and test dependencies whose modules are not known. */
  public List<String> unknownPackages() {
    List<String> names = new ArrayList<>(unknownPackages);
    for (Dependency dependency : unimported) {
      // One that nothing has asked for withholds nothing.
      if (packages.wasNotFound(dependency)) {
        names.add(dependency.name());
      }
    }
    return names;
  }

  /** Whether a module lies in this project's tests folder. */
  public boolean isInTests(ElmModule module) {
    return inTests.contains(module);
  }

  public boolean isTestPackage(String packageName) {
    return testPackages.contains(packageName);
  }

  /** Whether anything known has a module of this name. */
  public boolean has(String moduleName) {
    return byName.containsKey(moduleName) || packageModules.containsKey(moduleName);
  }

  /** What a module gets by importing a name. */
  public ModuleInterface imported(ElmModule importer, String name) {
    PackageModule fromPackage = packageModules.get(name);
    ElmModule best = null;
    for (ElmModule candidate : modulesNamed(name)) {
      // Only tests see tests/, so a test's name may repeat a module's or a package's.
      boolean visible = !isInTests(candidate) || isInTests(importer) || fromPackage == null;
      if (visible && (best == null || best.equals(importer))) {
        best = candidate;
      }
    }
    if (fromPackage != null && (best == null || best.equals(importer))) {
      return fromPackage.exposed();
    }
    if (best != null) {
      return best.exposed();
    }
    return fromTestRunner(importer, name)
        .map(PackageModule::exposed)
        .orElseGet(() -> ModuleInterface.unknown("", name));
  }

  /** The names that a module imports, but that neither the project nor a known package has. */
  public Set<String> unresolvedImports(ElmModule importer) {
    Set<String> names = new LinkedHashSet<>();
    for (Identifier imported : importer.imports()) {
      if (!has(imported.text()) && fromTestRunner(importer, imported.text()).isEmpty()) {
        names.add(imported.text());
      }
    }
    return names;
  }

  private Optional<PackageModule> fromTestRunner(ElmModule importer, String name) {
    return importer.isTest() ? UnlistedPackages.fromTestRunner(packages, name) : Optional.empty();
  }

  /** Whether an import certainly leads nowhere: no package or folder that we miss can have it. */
  public boolean certainlyLacks(ElmModule importer, String name) {
    return imported(importer, name).home().isEmpty()
        && unknownPackages.isEmpty()
        && unseenDirectories().isEmpty()
        && !frameworks.provide(name)
        && !name.startsWith("Elm.Kernel.");
  }

  boolean isStray(ElmModule module) {
    return strays.contains(module);
  }

  /** Besides test dependencies, a framework may bring its own, such as {@code Effect.Test}. */
  boolean mayComeFromTestPackage(String moduleName) {
    PackageModule module = packageModules.get(moduleName);
    if (module == null) {
      return moduleName.contains("Test") || !Collections.disjoint(unknownPackages, testPackages);
    }
    return !module.packageName().equals("elm-explorations/test")
        && (moduleName.contains("Test") || isTestPackage(module.packageName()));
  }

  List<String> unseenDirectories() {
    return files.unseen();
  }
}
