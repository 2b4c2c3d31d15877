package dev.elmfix.project.packages;

import dev.elmfix.support.Json;
import dev.elmfix.support.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The signatures of elm/* and elm-explorations/* in the jar, one file for each major version.
 * Within a major version names are only added, which the resolver allows for.
 */
final class BundledPackages implements PackageSource {
  private final Map<String, Optional<Json>> loaded = new ConcurrentHashMap<>();

  @Override
  public Optional<Json> docs(Dependency dependency) {
    return find(dependency).flatMap(json -> json.get("modules"));
  }

  @Override
  public Optional<Json> elmJson(Dependency dependency) {
    return find(dependency);
  }

  private Optional<Json> find(Dependency dependency) {
    if (!dependency.name().startsWith("elm/")
        && !dependency.name().startsWith("elm-explorations/")) {
      return Optional.empty();
    }
    return loaded.computeIfAbsent(
        dependency.name().replace('/', '+') + "+" + dependency.lowest().major(),
        BundledPackages::load);
  }

  private static Optional<Json> load(String name) {
    Optional<byte[]> file = Resources.bytes(BundledPackages.class, name + ".json");
    try {
      return file.isEmpty() ? Optional.empty() : Optional.of(Signatures.read(file.get()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
