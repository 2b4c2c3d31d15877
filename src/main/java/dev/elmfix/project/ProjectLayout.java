package dev.elmfix.project;

import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.List;
import java.util.function.Predicate;

/**
 * The projects that a run needs: those under its scope, and those that share files with them.
 *
 * @param scope the folder whose projects are reported on
 * @param brokenProjectFolders folders that a project with a broken elm.json seems to list
 * @param broken the elm.json files that describe no project, those outside the scope too
 */
public record ProjectLayout(
    SourceTree tree,
    String scope,
    List<ProjectFiles> projects,
    List<String> brokenProjectFolders,
    List<BrokenElmJson> broken,
    List<Notice> notices) {

  public static ProjectLayout discover(SourceTree tree, String scope) {
    return discover(tree, scope, elmJson -> false);
  }

  /** The same, with more projects in scope: those whose elm.json has a path that passes a test. */
  public static ProjectLayout discover(
      SourceTree tree, String scope, Predicate<String> alsoInScope) {
    return new Discovery(tree, scope, alsoInScope).layout();
  }

  /** This layout over a tree that differs only in the content of Elm files. */
  public ProjectLayout over(SourceTree edited) {
    return new ProjectLayout(edited, scope, projects, brokenProjectFolders, broken, notices);
  }

  public static boolean isSkipped(SourceTree tree, String directory) {
    String name = TreePaths.name(directory);
    return name.equals("node_modules")
        || name.equals("elm-stuff")
        || name.equals(".git")
        || name.equals(".elm")
        || tree.isIgnored(directory, true);
  }
}
