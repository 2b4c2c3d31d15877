package dev.elmfix.testing;

import static java.util.stream.Collectors.joining;

import dev.elmfix.source.EmptyTree;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.OverlayTree;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Projects as maps from paths to texts, in memory and on disk. */
public final class Trees {
  /** An application that depends directly on every bundled package, elm-test included. */
  public static final String APPLICATION =
      application(List.copyOf(StubPackages.versions().keySet()), List.of());

  private static final Pattern HEADER = Pattern.compile("(?m)^(?:port )?module\\s+(\\S+)");

  private Trees() {}

  /** An elm.json as the compiler writes it, with the indirect dependencies that these need. */
  public static String application(List<String> direct, List<String> forTests) {
    Set<String> indirect =
        StubPackages.closure(Stream.concat(direct.stream(), Stream.of("elm/json")).toList());
    Set<String> testIndirect = StubPackages.closure(forTests);
    testIndirect.removeAll(indirect);
    testIndirect.removeAll(forTests);
    indirect.removeAll(direct);
    return """
        {
            "type": "application",
            "source-directories": [
                "src"
            ],
            "elm-version": "0.19.1",
            "dependencies": {
                "direct": %s,
                "indirect": %s
            },
            "test-dependencies": {
                "direct": %s,
                "indirect": %s
            }
        }
        """
        .formatted(section(direct), section(indirect), section(forTests), section(testIndirect));
  }

  /** The elm.json of a package that needs only elm/core. */
  public static String packageJson(String version, String... exposed) {
    return """
        {
            "type": "package",
            "name": "acme/kit",
            "summary": "A kit",
            "license": "MIT",
            "version": "%s",
            "exposed-modules": [ "%s" ],
            "elm-version": "0.19.0 <= v < 0.20.0",
            "dependencies": { "elm/core": "1.0.0 <= v < 2.0.0" },
            "test-dependencies": {}
        }
        """
        .formatted(version, String.join("\", \"", exposed));
  }

  private static String section(Collection<String> names) {
    return names.isEmpty()
        ? "{}"
        : names.stream()
            .sorted(Comparator.comparing(name -> name.replace('/', ' ')))
            .map(
                name ->
                    "            \"" + name + "\": \"" + StubPackages.versions().get(name) + "\"")
            .collect(joining(",\n", "{\n", "\n        }"));
  }

  /**
   * Splits a text at its module headers into files under src/, or tests/ for names that end in
   * "Test". What stands before the first header is the module {@code Api}, which exposes all.
   */
  public static Map<String, String> modules(String text) {
    Map<String, String> files = new TreeMap<>();
    List<MatchResult> headers = HEADER.matcher(text).results().toList();
    String snippet = text.substring(0, headers.isEmpty() ? text.length() : headers.get(0).start());
    if (!snippet.isBlank()) {
      files.put(
          "src/Api.elm",
          "module Api exposing (..)\n\n"
              + (snippet.startsWith("import") ? "" : "\n")
              + snippet.stripTrailing()
              + "\n");
    }
    for (int index = 0; index < headers.size(); index++) {
      String name = headers.get(index).group(1);
      int end = index + 1 < headers.size() ? headers.get(index + 1).start() : text.length();
      files.put(
          (name.endsWith("Test") ? "tests/" : "src/") + name.replace('.', '/') + ".elm",
          text.substring(headers.get(index).start(), end).stripTrailing() + "\n");
    }
    return files;
  }

  /**
   * The {@link #modules} of a text with {@link #APPLICATION}, and {@code Api} as an entry point.
   */
  public static Map<String, String> project(String text) {
    Map<String, String> files = modules(text);
    files.put("elm.json", APPLICATION);
    if (files.containsKey("src/Api.elm")) {
      files.put("elm-fix.json", "{ \"entryPoints\": [\"Api\"] }");
    }
    return files;
  }

  public static SourceTree of(Map<String, String> files) {
    return OverlayTree.of(
        new EmptyTree(),
        files.entrySet().stream()
            .map(
                file ->
                    new FileChange(file.getKey(), Optional.empty(), Optional.of(file.getValue())))
            .toList());
  }

  /** Some files after some changes. */
  public static Map<String, String> after(Map<String, String> files, List<FileChange> changes) {
    Map<String, String> result = new TreeMap<>(files);
    changes.forEach(
        change -> result.compute(change.path(), (path, text) -> change.after().orElse(null)));
    return result;
  }

  public static Path write(Path folder, Map<String, String> files) {
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = NativePaths.resolve(folder.toAbsolutePath(), file.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every file below a folder, but for git's own. */
  public static Map<String, String> readAll(Path folder) {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String path = NativePaths.below(folder.toAbsolutePath(), file.toAbsolutePath());
        if (!TreePaths.isWithin(path, ".git")) {
          files.put(path, read(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  public static void delete(Path folder) {
    try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
