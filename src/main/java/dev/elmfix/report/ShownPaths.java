package dev.elmfix.report;

import dev.elmfix.source.TreePaths;

/**
 * How the paths of a tree are written in a report. The three folders start at one common root.
 *
 * @param tree where the tree is
 * @param baseTree where the base of a review is
 * @param start the folder that paths are shown from
 */
public record ShownPaths(String tree, String baseTree, String start) {
  /** From a folder of the tree itself. */
  public static ShownPaths from(String directory) {
    return new ShownPaths("", "", directory);
  }

  public String of(String path) {
    return TreePaths.relative(start, TreePaths.child(tree, path));
  }

  String inBase(String path) {
    return TreePaths.relative(start, TreePaths.child(baseTree, path));
  }
}
