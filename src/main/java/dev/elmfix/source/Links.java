package dev.elmfix.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Follows symbolic links without ever leaving the tree. */
public final class Links {
  private static final int MAX_HOPS = 40;

  private Links() {}

  /** The link-free path of what a relative path names; empty if missing, outside or in a loop. */
  public static Optional<String> follow(SourceTree tree, String directory, String relative) {
    Deque<String> ahead = new ArrayDeque<>();
    if (!push(ahead, relative)) {
      return Optional.empty();
    }
    String here = directory;
    for (int hops = 0; !ahead.isEmpty(); ) {
      String part = ahead.pop();
      if (part.equals("..")) {
        if (here.isEmpty()) {
          return Optional.empty();
        }
        here = TreePaths.parent(here);
      } else if (!part.isEmpty() && !part.equals(".")) {
        String path = TreePaths.child(here, part);
        SourceTree.Kind kind = tree.list(here).get(part);
        if (kind == null) {
          return Optional.empty();
        } else if (kind != SourceTree.Kind.LINK) {
          here = path;
        } else if (++hops > MAX_HOPS || !push(ahead, tree.linkTarget(path).orElse("/"))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(here);
  }

  /** The text of a file, which may lie behind links. */
  public static Optional<FileText> read(SourceTree tree, String path) {
    Optional<String> target = follow(tree, "", path);
    return target.isPresent() ? tree.read(target.get()) : Optional.empty();
  }

  private static boolean push(Deque<String> ahead, String relative) {
    String[] parts = relative.replace('\\', '/').split("/", -1);
    for (int index = parts.length - 1; index >= 0; index--) {
      ahead.push(parts[index]);
    }
    return !relative.startsWith("/");
  }
}
