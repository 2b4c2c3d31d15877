package dev.elmfix.project.packages;

import dev.elmfix.project.ElmJson;
import dev.elmfix.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Packages on disk as {@code author/name/version/docs.json}: the compiler's cache, or ours. */
final class PackageFolders implements PackageSource {
  private final List<Path> roots;

  PackageFolders(List<Path> roots) {
    this.roots = roots;
  }

  /** Every compiler release has a cache of its own, and a package is the same in each. */
  static PackageFolders inElmHome(Path home) {
    List<Path> roots = new ArrayList<>();
    for (Path release : versionsIn(home).descendingMap().values()) {
      roots.add(release.resolve(release.endsWith("0.19.0") ? "package" : "packages"));
    }
    return new PackageFolders(roots);
  }

  @Override
  public Optional<Json> docs(Dependency dependency) {
    return find(dependency, "docs.json", PackageSource::readJson);
  }

  @Override
  public Optional<Json> signatures(Dependency dependency) {
    return find(dependency, "docs.json", PackageFolders::readSignatures);
  }

  private static Optional<Json> readSignatures(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(Signatures.read(Files.readAllBytes(file)))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Json> elmJson(Dependency dependency) {
    return find(dependency, ElmJson.FILE_NAME, PackageSource::readJson);
  }

  @Override
  public Optional<Path> sourceFolder(Dependency dependency) {
    return releases(dependency).stream()
        .map(release -> release.resolve("src"))
        .filter(Files::isDirectory)
        .findFirst();
  }

  private Optional<Json> find(
      Dependency dependency, String fileName, Function<Path, Optional<Json>> read) {
    for (Path release : releases(dependency)) {
      Optional<Json> json = read.apply(release.resolve(fileName));
      if (json.isPresent()) {
        return json;
      }
    }
    return Optional.empty();
  }

  private List<Path> releases(Dependency dependency) {
    List<Path> allowed = new ArrayList<>();
    for (Path root : roots) {
      for (Map.Entry<Version, Path> release :
          versionsIn(root.resolve(dependency.name())).descendingMap().entrySet()) {
        if (dependency.allows(release.getKey())) {
          allowed.add(release.getValue());
        }
      }
    }
    return allowed;
  }

  private static NavigableMap<Version, Path> versionsIn(Path folder) {
    NavigableMap<Version, Path> versions = new TreeMap<>();
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      Optional<Version> version = Version.parse(name);
      if (version.isPresent()) {
        versions.put(version.get(), folder.resolve(name));
      }
    }
    return versions;
  }
}
