package dev.elmfix.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** Arithmetic on the paths of a {@link SourceTree}. */
public final class TreePaths {
  private TreePaths() {}

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public static String child(String directory, String name) {
    return directory.isEmpty() ? name : directory + "/" + name;
  }

  /** Whether a path is a directory itself or lies below it. */
  public static boolean isWithin(String path, String directory) {
    return directory.isEmpty()
        || (path.startsWith(directory)
            && (path.length() == directory.length() || path.charAt(directory.length()) == '/'));
  }

  /**
   * Follows a relative path from a directory. The result starts with {@code ..} if it leaves the
   * tree.
   */
  public static String resolve(String directory, String relative) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (directory + "/" + relative.replace('\\', '/')).split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** The way from a directory to a path. */
  public static String relative(String directory, String path) {
    String common = directory;
    StringBuilder up = new StringBuilder();
    while (!isWithin(path, common)) {
      common = parent(common);
      up.append("../");
    }
    return up + path.substring(common.isEmpty() ? 0 : Math.min(path.length(), common.length() + 1));
  }

  public static boolean isWithinAny(String path, Collection<String> directories) {
    return !directories.isEmpty()
        && directories.stream().anyMatch(directory -> isWithin(path, directory));
  }

  /** A path and the folders above it, the nearest first, without the root. */
  public static List<String> withParents(String path) {
    List<String> paths = new ArrayList<>();
    for (String step = path; !step.isEmpty(); step = parent(step)) {
      paths.add(step);
    }
    return paths;
  }
}
