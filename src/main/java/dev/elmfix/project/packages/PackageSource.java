package dev.elmfix.project.packages;

import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A place that may have the two files that describe a package. */
interface PackageSource {
  /** The package's docs.json: an array of modules. */
  Optional<Json> docs(Dependency dependency);

  /** The same, but perhaps without the comments. */
  default Optional<Json> signatures(Dependency dependency) {
    return docs(dependency);
  }

  /** The package's elm.json, of which only the names of the dependencies are read. */
  Optional<Json> elmJson(Dependency dependency);

  /** The package's {@code src} folder, which only the compiler's cache has. */
  default Optional<Path> sourceFolder(Dependency dependency) {
    return Optional.empty();
  }

  /** Whether a look-up goes over the network. */
  default boolean isRemote() {
    return false;
  }

  /** Whether a look-up failed in a way that a later run may not. */
  default boolean hasFailed() {
    return false;
  }

  /** The JSON in a file; empty if the file is missing or damaged. */
  static Optional<Json> readJson(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(JsonReader.read(Files.readString(file)))
          : Optional.empty();
    } catch (IOException | JsonException e) {
      return Optional.empty();
    }
  }
}
