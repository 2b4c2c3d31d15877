package dev.elmfix.project.packages;

import dev.elmfix.project.ElmJson;
import dev.elmfix.support.JsonReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The modules of packages that a project imports without listing them as direct dependencies. */
public final class UnlistedPackages {
  /** elm-test adds these packages to the project in which it compiles the tests. */
  private static final Map<String, String> FROM_TEST_RUNNER =
      Map.of(
          "Random", "elm/random",
          "Time", "elm/time",
          "Json.Decode", "elm/json",
          "Json.Encode", "elm/json");

  private UnlistedPackages() {}

  /** The module of this name that the test runner gives to every test, if there is one. */
  public static Optional<PackageModule> fromTestRunner(Packages packages, String moduleName) {
    String name = FROM_TEST_RUNNER.get(moduleName);
    if (name == null) {
      return Optional.empty();
    }
    String listing = "{\"" + name + "\": \"1.0.0 <= v < 2.0.0\"}";
    Dependency dependency =
        Dependency.read(JsonReader.read(listing).members().get(0), Dependency.Section.TEST_DIRECT);
    return packages.modules(dependency).map(modules -> modules.get(moduleName));
  }

  /** The name of the indirect dependency that exposes a module, if one is known to. */
  public static Optional<String> indirectOwner(
      Packages packages, ElmJson elmJson, String moduleName) {
    List<Dependency> indirect =
        elmJson.dependencies().stream()
            .filter(dependency -> !dependency.section().isImportable())
            .toList();
    packages.prefetchModules(indirect);
    for (Dependency dependency : indirect) {
      if (packages.modules(dependency).orElse(Map.of()).containsKey(moduleName)) {
        return Optional.of(dependency.name());
      }
    }
    return Optional.empty();
  }
}
