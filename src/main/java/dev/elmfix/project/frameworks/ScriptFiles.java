package dev.elmfix.project.frameworks;

import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells scripts and build files from prose and data, by their names. */
final class ScriptFiles {
  private static final Set<String> COMMAND_NAMES =
      words("package.json makefile gnumakefile justfile dockerfile containerfile procfile");
  private static final Set<String> COMMAND_EXTENSIONS =
      words("sh bash zsh fish bat cmd ps1 mk make just dockerfile");
  private static final Set<String> CODE_NAMES =
      words(
          "rakefile jenkinsfile cakefile build deno.json turbo.json project.json vercel.json"
              + " tasks.json composer.json");
  private static final Set<String> CODE_EXTENSIONS =
      words(
          "js mjs cjs jsx ts mts cts tsx coffee vue svelte astro html py rb rake pl php exs ex hs"
              + " rs go nix bzl bazel gradle kts cabal cmake dhall toml yml yaml jsonc");

  /** These list modules in order to describe or excuse them, and run none. */
  private static final Set<String> NOT_SCRIPTS =
      words("elm.json elm-fix.json elm-analyse.json pnpm-lock.yaml");

  /** How a file mentions a module. */
  enum Kind {
    /** Command lines, where any word may be an argument. */
    COMMANDS,
    /** A program or settings, which have capitalised words of their own. */
    CODE,
    /** A file without an extension, which is a script if it starts with {@code #!}. */
    UNKNOWN
  }

  record Script(String path, Kind kind) {}

  private ScriptFiles() {}

  /** The scripts that git does not ignore, those nearest to the root first. */
  static List<Script> in(SourceTree tree) {
    List<Script> scripts = new ArrayList<>();
    Deque<String> directories = new ArrayDeque<>(List.of(""));
    while (!directories.isEmpty()) {
      String directory = directories.remove();
      for (Map.Entry<String, SourceTree.Kind> child : tree.list(directory).entrySet()) {
        String path = TreePaths.child(directory, child.getKey());
        if (child.getValue() == SourceTree.Kind.DIRECTORY && !ProjectLayout.isSkipped(tree, path)) {
          directories.add(path);
        } else if (child.getValue() == SourceTree.Kind.FILE) {
          Optional<Kind> kind = kindOf(path);
          if (kind.isPresent() && !tree.isIgnored(path, false)) {
            scripts.add(new Script(path, kind.get()));
          }
        }
      }
    }
    return scripts;
  }

  private static Optional<Kind> kindOf(String path) {
    String name = TreePaths.name(path).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (NOT_SCRIPTS.contains(name) || name.endsWith(".min.js")) {
      return Optional.empty();
    }
    boolean isWorkflow =
        (extension.equals("yml") || extension.equals("yaml"))
            && (path.startsWith(".") || name.startsWith("taskfile"));
    if (isWorkflow
        || COMMAND_NAMES.contains(name)
        || COMMAND_EXTENSIONS.contains(extension)
        || name.startsWith("dockerfile.")) {
      return Optional.of(Kind.COMMANDS);
    }
    boolean isSettings =
        extension.equals("json") && (name.startsWith("elm") || name.contains("config"));
    if (isSettings || CODE_NAMES.contains(name) || CODE_EXTENSIONS.contains(extension)) {
      return Optional.of(Kind.CODE);
    }
    return name.contains(".") ? Optional.empty() : Optional.of(Kind.UNKNOWN);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
