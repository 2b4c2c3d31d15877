package dev.elmfix.project;

import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lists the modules in a project's source directories and in its tests folder. */
final class SourceScanner {
  /** Links can multiply the ways to a folder beyond any real use. */
  private static final int MAX_LINKS = 2_000;

  private final SourceTree tree;
  private final List<ProjectFiles.Entry> entries = new ArrayList<>();
  private final List<String> unseen = new ArrayList<>();
  private final Set<String> open = new HashSet<>();
  private int links;

  private SourceScanner(SourceTree tree) {
    this.tree = tree;
  }

  static ProjectFiles scan(SourceTree tree, ElmJson elmJson, String scope) {
    SourceScanner scanner = new SourceScanner(tree);
    Set<String> listed = new HashSet<>();
    Optional<String> tests = Links.follow(tree, elmJson.directory(), "tests");
    for (String written : elmJson.sourceDirectories()) {
      Optional<String> directory =
          written.startsWith("/")
              ? tree.pathOfAbsolute(written).flatMap(path -> Links.follow(tree, "", path))
              : Links.follow(tree, elmJson.directory(), written);
      if (directory.isEmpty()
          || tree.kind(directory.get()).orElseThrow() != SourceTree.Kind.DIRECTORY
          || tree.list(directory.get()).isEmpty()) {
        scanner.unseen.add(written);
      } else if (listed.add(directory.get())) {
        scanner.walk(
            directory.get(),
            "",
            directory.equals(tests) ? ProjectFiles.Role.TESTS : ProjectFiles.Role.SOURCE,
            scanner.isUntracked(directory.get(), elmJson, scope));
      }
    }
    if (tests.isPresent() && tree.kind(tests.get()).orElseThrow() == SourceTree.Kind.HIDDEN) {
      scanner.unseen.add("tests");
    } else if (tests.isPresent()
        && !listed.contains(tests.get())
        && !tree.list(tests.get()).containsKey(ElmJson.FILE_NAME)) {
      scanner.walk(tests.get(), "", ProjectFiles.Role.TESTS, false);
    }
    return new ProjectFiles(
        elmJson, TreePaths.isWithin(elmJson.directory(), scope), scanner.entries, scanner.unseen);
  }

  /**
   * Whether a folder is ignored, or in a git repository other than the project's. The scope and the
   * folders above it never are, since the user asked for them.
   */
  private boolean isUntracked(String directory, ElmJson elmJson, String scope) {
    for (String above = directory;
        !TreePaths.isWithin(scope, above);
        above = TreePaths.parent(above)) {
      boolean isForeign =
          tree.list(above).containsKey(".git") && !TreePaths.isWithin(elmJson.path(), above);
      if (isForeign || ProjectLayout.isSkipped(tree, above)) {
        return true;
      }
    }
    return false;
  }

  private void walk(String directory, String prefix, ProjectFiles.Role role, boolean untracked) {
    if (!open.add(directory)) {
      return;
    }
    for (Map.Entry<String, SourceTree.Kind> child : tree.list(directory).entrySet()) {
      String name = child.getKey();
      String segment =
          name.endsWith(".elm") ? name.substring(0, name.length() - ".elm".length()) : name;
      if (segment.contains(".") || !Characters.isModuleName(segment)) {
        continue;
      }
      boolean isLink = child.getValue() == SourceTree.Kind.LINK;
      Optional<String> path =
          !isLink
              ? Optional.of(TreePaths.child(directory, name))
              : ++links > MAX_LINKS ? Optional.empty() : Links.follow(tree, directory, name);
      SourceTree.Kind kind =
          isLink ? path.flatMap(tree::kind).orElse(SourceTree.Kind.HIDDEN) : child.getValue();
      if (kind == SourceTree.Kind.HIDDEN) {
        unseen.add(TreePaths.child(directory, name));
      } else if (kind == SourceTree.Kind.DIRECTORY) {
        boolean foreign =
            untracked
                || tree.isIgnored(path.orElseThrow(), true)
                || tree.list(path.orElseThrow()).containsKey(".git");
        walk(path.orElseThrow(), prefix + name + ".", role, foreign);
      } else if (name.endsWith(".elm")) {
        entries.add(
            new ProjectFiles.Entry(
                path.orElseThrow(),
                prefix + segment,
                role,
                untracked || tree.isIgnored(path.orElseThrow(), false),
                isLink));
      }
    }
    open.remove(directory);
  }
}
