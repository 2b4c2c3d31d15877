package dev.elmfix.config;

import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Glob;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The files that some globs match. The globs are kept as written, relative to a folder. */
public final class PathSet {
  private static final int MOST_EXPANDED = 5_000;

  static final PathSet NONE = new PathSet("", List.of());

  private final List<String> patterns;
  private final List<Glob> globs = new ArrayList<>();

  public PathSet(String directory, List<String> patterns) {
    this.patterns = List.copyOf(patterns);
    for (String pattern : expandBraces(patterns)) {
      globs.add(Glob.ofPath(TreePaths.resolve(directory, pattern)));
      if (pattern.startsWith("*") && !pattern.contains("/")) {
        // As in .gitignore, `*Test.elm` means any depth.
        globs.add(Glob.ofPath(TreePaths.resolve(directory, "**/" + pattern)));
      }
    }
  }

  /** Turns {@code src/{A,B}} into two patterns, from the innermost braces out. */
  private static List<String> expandBraces(List<String> written) {
    List<String> expanded = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(written);
    while (!pending.isEmpty()) {
      String pattern = pending.remove();
      int close = pattern.indexOf('}');
      int open = pattern.lastIndexOf('{', close);
      if (open < 0 || expanded.size() + pending.size() > MOST_EXPANDED) {
        expanded.add(pattern);
        continue;
      }
      for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
        pending.add(pattern.substring(0, open) + choice + pattern.substring(close + 1));
      }
    }
    return expanded;
  }

  public List<String> patterns() {
    return patterns;
  }

  public boolean contains(String path) {
    for (Glob glob : globs) {
      if (glob.matches(path)) {
        return true;
      }
    }
    return false;
  }
}
