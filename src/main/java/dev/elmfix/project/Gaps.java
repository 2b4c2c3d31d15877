package dev.elmfix.project;

import dev.elmfix.source.FileText;
import dev.elmfix.source.GitPatterns;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.Identifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Signs that a project has code we cannot see, which may use anything. */
final class Gaps {
  private Gaps() {}

  /** Why the project's cross-module findings cannot be trusted, if so. */
  static Optional<String> find(
      SourceTree tree, Project project, List<EntryPoint> entryPoints, Set<ElmModule> reached) {
    for (String directory : project.unseenDirectories()) {
      if (!project.frameworks().write(directory)) {
        return Optional.of(
            "the source directory `" + directory + "` is missing, empty or outside the tree");
      }
    }
    if (!hasEntryPoint(project, entryPoints)) {
      return Optional.of(
          "the project has no entry point (name one under `entryPoints` in elm-fix.json)");
    }
    GitPatterns ignores = GitPatterns.ignores(tree);
    Set<String> examined = new HashSet<>();
    for (ElmModule module : reached) {
      if (module.fault().isPresent()
          && module.fault().get().message().startsWith(FileText.UNREADABLE)) {
        return Optional.of("`" + module.name() + "` cannot be read");
      }
      for (Identifier imported :
          project.isStray(module) || module.fault().isPresent()
              ? List.<Identifier>of()
              : module.imports()) {
        if (imported.text().startsWith("Elm.Kernel.")) {
          return Optional.of("its kernel JavaScript may use any Elm value");
        }
        if (examined.add(imported.text()) && !isExplained(ignores, project, imported.text())) {
          return Optional.of(
              "`"
                  + module.name()
                  + "` imports `"
                  + imported.text()
                  + "`, which is nowhere to be found and may be generated");
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Tests alone do not make an application's other modules dead, unless tests are all it is for.
   */
  private static boolean hasEntryPoint(Project project, List<EntryPoint> entryPoints) {
    for (EntryPoint entry : entryPoints) {
      boolean counts =
          switch (entry.kind()) {
            case MAIN -> !project.isInTests(entry.module());
            case PACKAGE_API, HOOK -> true;
            case TEST -> TreePaths.name(project.outline().directory()).equals("tests");
            case UNCERTAIN -> entry.module().text().content().contains("\nmain");
          };
      if (counts) {
        return true;
      }
    }
    return false;
  }

  private static boolean isExplained(GitPatterns ignores, Project project, String moduleName) {
    return project.has(moduleName)
        || project.frameworks().provide(moduleName)
        || (!project.unknownPackages().isEmpty()
            && !wouldBeIgnored(ignores, project.outline(), moduleName));
  }

  /** A module whose file git is told to ignore is generated, and no unknown package's. */
  private static boolean wouldBeIgnored(GitPatterns ignores, Outline outline, String moduleName) {
    for (String directory : outline.sourceDirectories()) {
      String source = TreePaths.resolve(outline.directory(), directory);
      String file = TreePaths.child(source, moduleName.replace('.', '/') + ".elm");
      for (String path = file;
          !source.startsWith("..") && path.length() > source.length();
          path = TreePaths.parent(path)) {
        if (ignores.matches(path, !path.equals(file))) {
          return true;
        }
      }
    }
    return false;
  }
}
