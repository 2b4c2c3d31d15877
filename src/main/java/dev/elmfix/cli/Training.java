package dev.elmfix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.git.IgnoredFiles;
import dev.elmfix.git.LocalRepository;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Runs the common commands on a small project, so that the launcher can record what they load as a
 * start-up cache.
 */
final class Training {
  private Training() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path folder = Files.createTempDirectory("elm-fix-training");
    try {
      train(folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    loadOwnClasses(System.getProperty("java.class.path"));
  }

  /** Gives each command's exit status. */
  static List<Integer> train(Path folder) throws IOException {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Map<String, String> environment = Map.of("ELM_FIX_OFFLINE", "1", "HOME", folder.toString());
    Terminal terminal =
        new Terminal(
            folder.resolve("head"),
            environment,
            InputStream.nullInputStream(),
            nowhere,
            nowhere,
            true,
            false);
    for (String path :
        List.of(
            "elm.json", "src/Main.elm", "src/Store.elm", "src/Old.elm", "tests/StoreTest.elm")) {
      // Under its real name, the outline would make this repository's resources an Elm project.
      String resource = "training/" + TreePaths.name(path).replace("elm.json", "outline.json");
      String head = Resources.text(Training.class, resource);
      String base =
          head.replace("    | Failed\n", "")
              .replace(", note : String", "")
              .replace("spare =", "other =");
      FolderWriter.replace(folder.resolve("base/" + path), base.getBytes(UTF_8));
      FolderWriter.replace(
          folder.resolve("head/" + path),
          head.replace("import Old\n", "").replace("Old.note", "\"\"").getBytes(UTF_8));
    }
    FolderWriter.replace(
        folder.resolve("head/.gitignore"),
        "elm-stuff/\n*.js\n/build\nsrc/*.[oa]\n**/src/*.*~\nsrc*~\n*Old\ntore*\n".getBytes(UTF_8));
    FolderWriter.replace(
        folder.resolve("base/elm-fix.json"), "{\"ignore\": [\"vendor/**\"]}".getBytes(UTF_8));
    List<Integer> statuses = new ArrayList<>();
    for (String command :
        List.of(
            "check",
            "check ../base --format json",
            "review --base ../base",
            "review --base ../base --format json",
            "fix --diff",
            "fix --base ../base",
            "fix")) {
      statuses.add(Main.run(terminal, List.of(command.split(" ", -1))));
    }
    // Outside a repository this fails, but only after it has started git.
    Map<String, String> withoutRepository = new HashMap<>(Terminal.ofProcess().environment());
    withoutRepository.put("GIT_DIR", folder.toString());
    var unused = IgnoredFiles.in(folder, withoutRepository);
    try (LocalRepository git = new LocalRepository(folder, withoutRepository)) {
      git.has("HEAD");
    } catch (InputException e) {
      // There is no git here, and so no need to start it quickly.
    }
    return statuses;
  }

  /** Rules take paths on real code that the sample misses. */
  private static void loadOwnClasses(String jar) throws IOException, ClassNotFoundException {
    try (JarFile file = new JarFile(jar)) {
      for (JarEntry entry : Collections.list(file.entries())) {
        String name = entry.getName();
        if (name.startsWith("dev/elmfix/")
            && !name.startsWith("dev/elmfix/github/")
            && name.endsWith(".class")) {
          Class.forName(
              name.substring(0, name.length() - ".class".length()).replace('/', '.'),
              false,
              Training.class.getClassLoader());
        }
      }
    }
  }
}
