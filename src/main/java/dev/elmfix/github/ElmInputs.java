package dev.elmfix.github;

import dev.elmfix.config.Configuration;
import dev.elmfix.git.CommitTree;
import dev.elmfix.git.ObjectStore;
import dev.elmfix.github.actions.Inputs;
import dev.elmfix.project.AffectedProjects;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.frameworks.DocExamples;
import dev.elmfix.project.frameworks.Frameworks;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Knows, by their names, the files that the analysis of Elm code depends on. */
final class ElmInputs {
  private ElmInputs() {}

  /**
   * The files of a commit that nearly every review reads, so that one request can fetch them. Any
   * other is fetched when the analysis asks for it.
   *
   * @param modulesUnder the folder whose Elm files are wanted too, if any are
   */
  static List<String> usualFiles(CommitTree tree, Optional<String> modulesUnder) {
    List<String> paths = new ArrayList<>();
    for (ObjectStore.Entry entry : tree.entries()) {
      String path = entry.path();
      boolean isModule =
          path.endsWith(".elm")
              && (modulesUnder.filter(folder -> TreePaths.isWithin(path, folder)).isPresent()
                  || ("/" + path).contains("/review/src/"));
      if ((isModule || AffectedProjects.isSettingsFile(path) || !isRegular(tree, path))
          && !path.contains("node_modules/")) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** Whether a change certainly leaves all Elm code, and all that is known about it, as it was. */
  static boolean areUntouched(CommitTree base, CommitTree head, Inputs inputs) {
    Set<String> changed = head.pathsChangedFrom(base);
    if (inputs.headReport().isPresent()
        || changed.stream()
            .anyMatch(
                path ->
                    path.endsWith(".elm")
                        || AffectedProjects.isSettingsFile(path)
                        || !isRegular(base, path)
                        || !isRegular(head, path))) {
      return false;
    }
    head.prefetch(usualFiles(head, Optional.empty()));
    ProjectLayout layout = ProjectLayout.discover(head, inputs.path());
    if (layout.projects().isEmpty() || !layout.broken().isEmpty()) {
      return false;
    }
    // This also stops the run on a wrong configuration, as a review would.
    Configuration configuration =
        new Configuration(
            layout,
            Optional.of(inputs.rules()).filter(rules -> !rules.isEmpty()),
            List.of(),
            List.of());
    boolean changesProse = changed.stream().anyMatch(path -> path.endsWith(".md"));
    for (ProjectFiles project : layout.projects()) {
      if ((changesProse && readsProse(head, project.elmJson(), configuration))
          || mayDependOn(head, project, changed)) {
        return false;
      }
    }
    return true;
  }

  /** A package publishes its README, and examples or links in Markdown can be checked. */
  private static boolean readsProse(SourceTree tree, ElmJson elmJson, Configuration configuration) {
    return elmJson.isPackage()
        || configuration.ruleNames().stream().anyMatch(rule -> rule.startsWith("Docs."))
        || DocExamples.areConfigured(tree, elmJson.directory());
  }

  /** Generated code that git does not hold may follow from any file, such as a schema. */
  static boolean mayDependOn(CommitTree head, ProjectFiles project, Set<String> changed) {
    ElmJson elmJson = project.elmJson();
    Frameworks frameworks = new Frameworks(head, elmJson);
    if (!project.unseen().stream().allMatch(frameworks::write)) {
      return true;
    }
    return Stream.concat(elmJson.sourceDirectories().stream(), Stream.of("tests"))
        .flatMap(written -> Links.follow(head, elmJson.directory(), written).stream())
        .anyMatch(
            folder ->
                changed.stream().anyMatch(path -> TreePaths.isWithin(path, folder))
                    || mayIgnoreModules(head, folder));
  }

  /**
   * Whether a .gitignore lies in a source directory, or names what looks like a module above one.
   */
  private static boolean mayIgnoreModules(CommitTree head, String sourceDirectory) {
    for (ObjectStore.Entry entry : head.entries()) {
      String path = entry.path();
      if (path.endsWith(".gitignore")
          && (TreePaths.isWithin(path, sourceDirectory)
              || (TreePaths.isWithin(sourceDirectory, TreePaths.parent(path))
                  && namesModule(head, path)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesModule(SourceTree tree, String gitignore) {
    return tree.read(gitignore)
        .map(FileText::content)
        .orElse("")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .flatMap(line -> Stream.of(line.strip().split("/", -1)))
        .anyMatch(name -> name.endsWith(".elm") || name.matches("[A-Z][\\w*]*"));
  }

  /** False for a link or a submodule, which can stand for any code. */
  private static boolean isRegular(CommitTree tree, String path) {
    return tree.entry(path).map(entry -> entry.mode().startsWith("100")).orElse(true);
  }
}
