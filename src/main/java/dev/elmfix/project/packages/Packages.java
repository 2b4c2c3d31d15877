package dev.elmfix.project.packages;

import dev.elmfix.source.NativePaths;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.Memo;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Looks packages up in ELM_HOME, then the bundled table, then the package server. */
public final class Packages {
  private static final String SERVER = "https://package.elm-lang.org";
  private static final Duration TIMEOUT = Duration.ofSeconds(15);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);

  /** Requests wait on the network, so more can run than there are cores. */
  private static final int REQUESTS_AT_ONCE = 8;

  private final List<PackageSource> sources;
  private final Map<String, Optional<Map<String, PackageModule>>> modules =
      new ConcurrentHashMap<>();
  private final Map<String, Optional<List<Dependency>>> requirements = new ConcurrentHashMap<>();
  private final Map<String, List<Json>> commentedDocs = new ConcurrentHashMap<>();
  private final Map<Object, Object> made = new ConcurrentHashMap<>();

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
              setting(environment, "ELM_FIX_PACKAGE_SERVER", SERVER),
              cache,
              TIMEOUT,
              FIRST_PAUSE,
              environment));
    }
    return new Packages(sources);
  }

  /** A package's exposed modules by name, if any source knows it. */
  public Optional<Map<String, PackageModule>> modules(Dependency dependency) {
    return remembered(modules, dependency, source -> modulesIn(source, dependency));
  }

  private Optional<Map<String, PackageModule>> modulesIn(
      PackageSource source, Dependency dependency) {
    Map<String, PackageModule> found = new LinkedHashMap<>();
    Supplier<List<Json>> commented =
        () ->
            Memo.of(
                commentedDocs,
                keyOf(dependency),
                key -> source.docs(dependency).map(Json::items).orElse(List.of()));
    for (Json module : source.signatures(dependency).map(Json::items).orElse(List.of())) {
      found.put(module.string("name"), new PackageModule(dependency.name(), module, commented));
    }
    return found.isEmpty() || found.containsKey("") ? Optional.empty() : Optional.of(found);
  }

  /** Whether {@link #modules} would have to ask the package server. */
  public boolean needsServer(Dependency dependency) {
    for (PackageSource source : sources) {
      if (modules.containsKey(keyOf(dependency))) {
        return false;
      } else if (source.isRemote()) {
        return true;
      }
      modulesIn(source, dependency)
          .ifPresent(found -> modules.putIfAbsent(keyOf(dependency), Optional.of(found)));
    }
    modules.putIfAbsent(keyOf(dependency), Optional.empty());
    return false;
  }

  /** Whether a package has been looked up in vain. */
  public boolean wasNotFound(Dependency dependency) {
    return Optional.empty().equals(modules.get(keyOf(dependency)));
  }

  /** Looks up the modules of some packages side by side, so that {@link #modules} need not wait. */
  public void prefetchModules(Collection<Dependency> dependencies) {
    inParallel(dependencies.stream().filter(this::needsServer).toList(), this::modules);
  }

  /** The same for {@link #requirements}. */
  public void prefetchRequirements(Collection<Dependency> dependencies) {
    if (sources.stream().anyMatch(PackageSource::isRemote)) {
      inParallel(dependencies, this::requirements);
    }
  }

  private static void inParallel(
      Collection<Dependency> dependencies, Function<Dependency, Optional<?>> lookUp) {
    Map<String, Dependency> distinct = new LinkedHashMap<>();
    dependencies.forEach(dependency -> distinct.putIfAbsent(keyOf(dependency), dependency));
    var unused = Parallel.map(List.copyOf(distinct.values()), REQUESTS_AT_ONCE, lookUp);
  }

  /** The names of the packages that a package needs, if any source knows them. */
  public Optional<Set<String>> requirements(Dependency dependency) {
    return dependenciesOf(dependency)
        .map(needed -> needed.stream().map(Dependency::name).collect(Collectors.toSet()));
  }

  /** The same with their versions. */
  public Optional<List<Dependency>> dependenciesOf(Dependency dependency) {
    return remembered(
        requirements,
        dependency,
        source ->
            source
                .elmJson(dependency)
                .flatMap(json -> json.get("dependencies"))
                .flatMap(Packages::readDependencies));
  }

  /** The bundled table lists names alone. */
  private static Optional<List<Dependency>> readDependencies(Json listed) {
    List<Dependency> needed = new ArrayList<>();
    listed.strings().forEach(name -> needed.add(Dependency.firstMajorOf(name)));
    try {
      listed
          .members()
          .forEach(one -> needed.add(Dependency.read(one, Dependency.Section.INDIRECT)));
      return Optional.of(needed);
    } catch (JsonException e) {
      return Optional.empty();
    }
  }

  /** One of a package's Elm files, if the compiler has downloaded it and it parses. */
  public Optional<SyntaxTree> source(Dependency dependency, String moduleName) {
    try {
      Optional<Path> folder = sourceFolder(dependency);
      return folder.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Parser.parseModule(
                  Files.readString(
                      NativePaths.resolve(folder.get(), moduleName.replace('.', '/') + ".elm"))));
    } catch (IOException | SyntaxException e) {
      return Optional.empty();
    }
  }

  /** Makes something of a kind from a list of dependencies, once for all equal lists. */
  public <T> T cached(List<Dependency> dependencies, Class<T> kind, Supplier<T> make) {
    List<Object> key = new ArrayList<>(List.of(kind));
    dependencies.forEach(dependency -> key.add(keyOf(dependency)));
    return kind.cast(Memo.of(made, key, any -> make.get()));
  }

  private static String keyOf(Dependency dependency) {
    return dependency.name() + " " + dependency.lowest() + " " + dependency.limit();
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
    String key = keyOf(dependency);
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
