package dev.elmfix.testing;

import dev.elmfix.project.ElmJson;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonReader;
import dev.elmfix.syntax.ImportScanner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Type-checks many small projects with the real compiler, in few runs. */
public final class ElmCompiler {
  private static final Path SCRATCH = Path.of("target/elm-compiler").toAbsolutePath();
  private static final Pattern PATH = Pattern.compile("(?:src|tests)/[^.]*\\.elm");
  private static boolean installed;

  private ElmCompiler() {}

  /** Projects that can be compiled together: one elm.json, and no two modules of one name. */
  private record Batch(String outline, Map<String, String> files, Map<String, Integer> owners) {}

  /**
   * For each project, what the compiler objects to. A project maps paths to texts: an elm.json,
   * which is {@link Trees#APPLICATION} if absent, and modules under src/ and tests/.
   */
  public static synchronized List<Optional<String>> check(List<Map<String, String>> projects) {
    Path elm = Tools.binary("elm");
    if (!installed) {
      Trees.delete(SCRATCH);
      StubPackages.install(SCRATCH.resolve("home"));
      installed = true;
    }
    List<Batch> batches = new ArrayList<>();
    for (int index = 0; index < projects.size(); index++) {
      pack(batches, projects.get(index), index);
    }
    List<Optional<String>> errors =
        new ArrayList<>(Collections.nCopies(projects.size(), Optional.empty()));
    for (Batch batch : batches) {
      compile(elm, batch, errors);
    }
    return errors;
  }

  /** What the compiler objects to in one project. */
  public static Optional<String> check(Map<String, String> project) {
    return check(List.of(project)).get(0);
  }

  private static void pack(List<Batch> batches, Map<String, String> project, int index) {
    Map<String, String> files = withUniqueRoots(project, index);
    String outline = outlineOf(project);
    Batch batch =
        batches.stream()
            .filter(known -> known.outline().equals(outline))
            .filter(
                known ->
                    files.entrySet().stream().allMatch(file -> fits(known, file.getKey(), files)))
            .findFirst()
            .orElseGet(
                () -> {
                  batches.add(new Batch(outline, new TreeMap<>(), new HashMap<>()));
                  return batches.get(batches.size() - 1);
                });
    batch.files().putAll(files);
    files.keySet().forEach(path -> batch.owners().put(path, index));
  }

  /** A module must neither replace another project's nor supply an import that one lacks. */
  private static boolean fits(Batch batch, String path, Map<String, String> files) {
    if (path.startsWith("src/Project")) {
      return importsOf(files.get(path)).noneMatch(batch.files()::containsKey);
    }
    return !batch.files().containsKey(path)
        && importsOf(files.get(path)).noneMatch(batch.files()::containsKey)
        && batch.files().values().stream().flatMap(ElmCompiler::importsOf).noneMatch(path::equals);
  }

  private static Stream<String> importsOf(String text) {
    return ImportScanner.scan(text).stream()
        .map(name -> "src/" + name.text().replace('.', '/') + ".elm");
  }

  /** Modules that nothing imports can take any name, and so never clash. */
  private static Map<String, String> withUniqueRoots(Map<String, String> project, int index) {
    Map<String, String> modules = new TreeMap<>();
    project.forEach(
        (path, text) -> {
          if (PATH.matcher(path).matches()) {
            modules.put(path.replaceFirst("^tests/", "src/"), text.replace("\uFEFF", ""));
          }
        });
    Set<String> imported =
        modules.values().stream().flatMap(ElmCompiler::importsOf).collect(Collectors.toSet());
    Map<String, String> files = new TreeMap<>();
    String prefix = "Project" + index;
    modules.forEach(
        (path, text) -> {
          if (imported.contains(path)) {
            files.put(path, text);
          } else {
            files.put(
                path.replaceFirst("src/", "src/" + prefix + "/"),
                text.replaceFirst("(?m)^((port )?module\\s+)", "$1" + prefix + "."));
          }
        });
    return files;
  }

  /** The project's own elm.json, unless its tests need their dependencies too. */
  private static String outlineOf(Map<String, String> project) {
    String written = project.getOrDefault("elm.json", Trees.APPLICATION).replace("\uFEFF", "");
    ElmJson outline = ElmJson.parse("elm.json", written);
    if (!outline.isPackage()
        && outline.sourceDirectories().equals(List.of("src"))
        && project.keySet().stream().noneMatch(path -> path.startsWith("tests/"))) {
      return written;
    }
    List<String> direct =
        outline.dependencies().stream()
            .filter(one -> one.section().isImportable())
            .map(Dependency::name)
            .toList();
    return Trees.application(direct, List.of());
  }

  private static void compile(Path elm, Batch batch, List<Optional<String>> errors) {
    Path folder = SCRATCH.resolve("project");
    Trees.delete(folder);
    Trees.write(folder, batch.files());
    Trees.write(folder, Map.of("elm.json", batch.outline()));
    List<String> command =
        new ArrayList<>(List.of(elm.toString(), "make", "--output=/dev/null", "--report=json"));
    command.addAll(batch.files().keySet());
    // A closed port of this machine as the proxy keeps the compiler off the network.
    Map<String, String> environment =
        Map.of(
            "ELM_HOME",
            SCRATCH.resolve("home").toString(),
            "https_proxy",
            "http://127.0.0.1:9",
            "no_proxy",
            "",
            "LC_ALL",
            "C.UTF-8");
    // The compiler writes a new elm-stuff in the background, and a build writes one of the same
    // files. On a busy machine they collide, and leave a corrupt cache. Given no module, it writes
    // elm-stuff to the end and stops, so the build that follows has nothing to race with.
    Tools.run(folder, environment, List.of(elm.toString(), "make", "--report=json"));
    Tools.Outcome outcome = Tools.run(folder, environment, command);
    if (outcome.status() != 0) {
      blame(elm, batch, outcome.output(), errors);
    }
  }

  private static void blame(Path elm, Batch batch, String output, List<Optional<String>> errors) {
    List<Json> failures =
        output.startsWith("{") ? JsonReader.read(output).items("errors") : List.of();
    Set<Integer> projects = new TreeSet<>(batch.owners().values());
    if (failures.isEmpty() && projects.size() > 1) {
      // An error that names no module stops the whole run, so each project is tried alone.
      for (int project : projects) {
        Batch alone =
            new Batch(batch.outline(), new TreeMap<>(batch.files()), new HashMap<>(batch.owners()));
        alone.owners().values().removeIf(owner -> owner != project);
        alone.files().keySet().retainAll(alone.owners().keySet());
        compile(elm, alone, errors);
      }
    } else if (failures.isEmpty()) {
      errors.set(projects.iterator().next(), Optional.of(output));
    }
    for (Json failure : failures) {
      String path = failure.string("path").replaceFirst(".*/project/", "");
      StringBuilder text = new StringBuilder(path + "\n");
      for (Json problem : failure.items("problems")) {
        for (Json chunk : problem.items("message")) {
          text.append(chunk instanceof Json.Text plain ? plain.value() : chunk.string("string"));
        }
      }
      errors.set(batch.owners().get(path), Optional.of(text.toString()));
    }
  }
}
