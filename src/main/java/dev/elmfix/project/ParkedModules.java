package dev.elmfix.project;

import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Characters;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Files that {@code modules --rename} hid from the compiler, by a {@code ~} before the name. */
public final class ParkedModules {
  private static final String MARK = "~";

  private ParkedModules() {}

  public static String parked(String path) {
    return TreePaths.child(TreePaths.parent(path), MARK + TreePaths.name(path));
  }

  public static String restored(String path) {
    return TreePaths.child(TreePaths.parent(path), TreePaths.name(path).substring(MARK.length()));
  }

  /** The parked files in the source and test folders of the projects in scope. */
  public static SortedSet<String> find(ProjectLayout layout) {
    SortedSet<String> found = new TreeSet<>();
    for (ProjectFiles project : layout.projects()) {
      if (!project.inScope()) {
        continue;
      }
      for (String folder : Lists.concat(project.elmJson().sourceDirectories(), List.of("tests"))) {
        Links.follow(layout.tree(), project.elmJson().directory(), folder)
            .ifPresent(directory -> collect(layout.tree(), directory, found));
      }
    }
    return found;
  }

  private static void collect(SourceTree tree, String directory, Set<String> found) {
    tree.list(directory)
        .forEach(
            (name, kind) -> {
              if (kind == SourceTree.Kind.DIRECTORY && Characters.isModuleName(name)) {
                collect(tree, TreePaths.child(directory, name), found);
              } else if (kind == SourceTree.Kind.FILE
                  && name.startsWith(MARK)
                  && name.endsWith(".elm")
                  && Characters.isModuleName(
                      name.substring(MARK.length(), name.length() - ".elm".length()))) {
                found.add(TreePaths.child(directory, name));
              }
            });
  }
}
