package dev.elmfix.types;

import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Memo;
import dev.elmfix.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The packages that one elm.json leads to, and which of them each module's name means. */
final class PackageGraph {
  private final Packages packages;
  private final List<Dependency> listed;

  /** A package's elm.json lists no indirect dependencies, so they are added as they are met. */
  private final Map<String, Dependency> byName = new HashMap<>();

  private final Map<String, Optional<Map<String, PackageModule>>> modules = new HashMap<>();
  private final Map<String, String> homes = new HashMap<>();

  PackageGraph(Packages packages, List<Dependency> listed) {
    this.packages = packages;
    this.listed = listed;
    for (Dependency dependency : listed) {
      byName.putIfAbsent(dependency.name(), dependency);
    }
  }

  Optional<PackageModule> exposedModule(String packageName, String module) {
    // Tests may use elm/random without listing it.
    Dependency dependency =
        packageName.equals("elm/random")
            ? byName.computeIfAbsent(packageName, Dependency::firstMajorOf)
            : byName.get(packageName);
    return dependency == null
        ? Optional.empty()
        : modules
            .computeIfAbsent(packageName, key -> packages.modules(dependency))
            .map(exposed -> exposed.get(module));
  }

  /** A module's source, if the compiler has downloaded its package. */
  Optional<SyntaxTree> source(String packageName, String module) {
    Dependency dependency = byName.get(packageName);
    return dependency == null ? Optional.empty() : packages.source(dependency, module);
  }

  /** The package of a module that another mentions. One that nothing exposes is its own. */
  String homeOf(String module, String mentioner) {
    return Memo.of(homes, mentioner + " " + module, key -> find(module, mentioner));
  }

  private String find(String module, String mentioner) {
    for (String name : List.of(mentioner, Symbol.CORE)) {
      if (exposedModule(name, module).isPresent()) {
        return name;
      }
    }
    for (Dependency needed : dependenciesOf(mentioner)) {
      byName.putIfAbsent(needed.name(), needed);
      if (exposedModule(needed.name(), module).isPresent()) {
        return needed.name();
      }
    }
    return mentioner;
  }

  /** Without a package's elm.json, only the official packages are a safe guess. */
  private List<Dependency> dependenciesOf(String packageName) {
    return Optional.ofNullable(byName.get(packageName))
        .flatMap(packages::dependenciesOf)
        .orElseGet(() -> listed.stream().filter(one -> one.name().startsWith("elm/")).toList());
  }
}
