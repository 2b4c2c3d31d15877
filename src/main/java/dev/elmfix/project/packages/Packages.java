package dev.elmfix.project.packages;

import dev.elmfix.source.NativePaths;
import dev.elmfix.support.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Looks packages up in ELM_HOME, then the bundled table, then the package server. */
public final class Packages {
  private static final String SERVER = "https://package.elm-lang.org";
  private static final Duration TIMEOUT = Duration.ofSeconds(15);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);

  private final List<PackageSource> sources;
  private final Map<String, Optional<Map<String, PackageModule>>> modules =
      new ConcurrentHashMap<>();
  private final Map<String, Optional<Set<String>>> requirements = new ConcurrentHashMap<>();

  Packages(List<PackageSource> sources) {
    this.sources = sources;
  }

  /** Only what the jar holds. */
  public static Packages bundled() {
    return new Packages(List.of(new BundledPackages()));
  }

  /** The sources that the environment names; ELM_FIX_OFFLINE has the effect of {@code offline}. */
  public static Packages from(Map<String, String> environment, boolean offline) {
    String home = setting(environment, "HOME", System.getProperty("user.home"));
    String appData = setting(environment, "APPDATA", "");
    Path elmHome =
        folder(
            setting(
                environment, "ELM_HOME", appData.isEmpty() ? home + "/.elm" : appData + "/elm"));
    Path cache =
        folder(setting(environment, "XDG_CACHE_HOME", home + "/.cache"))
            .resolve("elm-fix/packages");
    List<PackageSource> sources =
        new ArrayList<>(
            List.of(
                PackageFolders.inElmHome(elmHome),
                new BundledPackages(),
                new PackageFolders(List.of(cache))));
    if (!offline && List.of("0", "false").contains(setting(environment, "ELM_FIX_OFFLINE", "0"))) {
      sources.add(
          new PackageServer(
              setting(environment, "ELM_FIX_PACKAGE_SERVER", SERVER), cache, TIMEOUT, FIRST_PAUSE));
    }
    return new Packages(sources);
  }

  /** A package's exposed modules by name, if any source knows it. */
  public Optional<Map<String, PackageModule>> modules(Dependency dependency) {
    return remembered(
        modules,
        dependency,
        source -> {
          Map<String, PackageModule> found = new LinkedHashMap<>();
          Optional<Json> docs = source.docs(dependency);
          for (Json module : docs.map(Json::items).orElse(List.of())) {
            found.put(module.string("name"), new PackageModule(dependency.name(), module));
          }
          return found.isEmpty() || found.containsKey("") ? Optional.empty() : Optional.of(found);
        });
  }

  /** The names of the packages that a package needs, if any source knows them. */
  public Optional<Set<String>> requirements(Dependency dependency) {
    return remembered(
        requirements,
        dependency,
        source ->
            source
                .elmJson(dependency)
                .flatMap(json -> json.get("dependencies"))
                .map(
                    listed -> {
                      Set<String> names = new HashSet<>(listed.strings());
                      listed.members().forEach(member -> names.add(member.key()));
                      return names;
                    }));
  }

  /** Where the compiler has put a package's Elm files, if it has. */
  public Optional<Path> sourceFolder(Dependency dependency) {
    return sources.stream().flatMap(source -> source.sourceFolder(dependency).stream()).findFirst();
  }

  /** Whether the package server was down, so that a later run may know more packages. */
  public boolean hasServerFailed() {
    return sources.stream().anyMatch(PackageSource::hasFailed);
  }

  private <T> Optional<T> remembered(
      Map<String, Optional<T>> known,
      Dependency dependency,
      Function<PackageSource, Optional<T>> read) {
    String key = dependency.name() + " " + dependency.lowest() + " " + dependency.limit();
    if (known.containsKey(key)) {
      return known.get(key);
    }
    Optional<T> found = Optional.empty();
    for (int index = 0; index < sources.size() && found.isEmpty(); index++) {
      found = read.apply(sources.get(index));
    }
    known.putIfAbsent(key, found);
    return known.getOrDefault(key, found);
  }

  private static String setting(Map<String, String> environment, String name, String fallback) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? fallback : value;
  }

  private static Path folder(String path) {
    return NativePaths.resolveWritten(Path.of("").toAbsolutePath(), path);
  }
}
