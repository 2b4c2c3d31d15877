package dev.elmfix.project;

import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The projects that a run needs: those under its scope, and those that share files with them.
 *
 * @param scope the folder whose projects are reported on
 * @param brokenProjectFolders folders that a project with a broken elm.json seems to list
 * @param broken the elm.json files that describe no project, those outside the scope too
 * @param leftAlone the projects that a review does not load, since its change cannot affect them
 */
public record ProjectLayout(
    SourceTree tree,
    String scope,
    List<ProjectFiles> projects,
    List<String> brokenProjectFolders,
    List<BrokenElmJson> broken,
    List<Notice> notices,
    List<ProjectFiles> leftAlone) {

  public static ProjectLayout discover(SourceTree tree, String scope) {
    return new Discovery(tree, scope, elmJson -> false).layout();
  }

  /** The base of a review. A project that is new in the scope may have come from anywhere in it. */
  public ProjectLayout ofBase(SourceTree base) {
    boolean hasNewProject =
        projects.stream()
            .anyMatch(one -> one.inScope() && base.kind(one.elmJson().path()).isEmpty());
    return new Discovery(base, scope, elmJson -> hasNewProject && tree.kind(elmJson).isEmpty())
        .layout();
  }

  /** This layout over a tree that differs only in the content of Elm files. */
  public ProjectLayout over(SourceTree edited) {
    return new ProjectLayout(
        edited, scope, projects, brokenProjectFolders, broken, notices, leftAlone);
  }

  /** This layout with some projects left alone, given by the paths of their elm.json files. */
  public ProjectLayout without(Set<String> elmJsons) {
    Map<Boolean, List<ProjectFiles>> isLeft =
        projects.stream()
            .collect(Collectors.partitioningBy(one -> elmJsons.contains(one.elmJson().path())));
    return new ProjectLayout(
        tree,
        scope,
        isLeft.getOrDefault(false, List.of()),
        brokenProjectFolders,
        broken,
        notices,
        isLeft.getOrDefault(true, List.of()));
  }

  /** The paths of the elm.json files of the projects that are left alone. */
  public Set<String> pathsLeftAlone() {
    return leftAlone.stream().map(one -> one.elmJson().path()).collect(Collectors.toSet());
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
