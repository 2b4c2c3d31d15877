package dev.elmfix.config;

import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Glob;
import java.util.ArrayList;
import java.util.List;

/** The files that some globs match. The globs are kept as written, relative to a folder. */
public final class PathSet {
  static final PathSet NONE = new PathSet("", List.of());

  private final List<String> patterns;
  private final List<Glob> globs = new ArrayList<>();

  PathSet(String directory, List<String> patterns) {
    this.patterns = List.copyOf(patterns);
    for (String pattern : patterns) {
      globs.add(Glob.ofPath(TreePaths.resolve(directory, pattern)));
      if (pattern.startsWith("*") && !pattern.contains("/")) {
        // As in .gitignore, `*Test.elm` means any depth.
        globs.add(Glob.ofPath(TreePaths.resolve(directory, "**/" + pattern)));
      }
    }
  }

  public List<String> patterns() {
    return patterns;
  }

  boolean contains(String path) {
    for (Glob glob : globs) {
      if (glob.matches(path)) {
        return true;
      }
    }
    return false;
  }
}
