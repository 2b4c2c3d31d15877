package dev.elmfix.source;

import java.util.Collection;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A read-only set of files that does not change once read. Paths use {@code /}, start at the root,
 * which is the empty path, and lead through no link: see {@link Links}. Safe for several threads.
 */
public interface SourceTree {
  /** What a directory holds, sorted by name; nothing if there is no such directory. */
  SortedMap<String, Kind> list(String directory);

  /** The text of a regular file. */
  Optional<FileText> read(String path);

  /** A name for a file's content, if one is known without reading it. Only a commit has one. */
  default Optional<String> contentId(String path) {
    return Optional.empty();
  }

  /** Says that these files will be read, so that a tree on a server can get them in one request. */
  default void prefetch(Collection<String> paths) {}

  /** Where a link points, relative to its directory. */
  Optional<String> linkTarget(String path);

  /** Whether git ignores a path by a rule for that very name; its parents are not considered. */
  default boolean isIgnored(String path, boolean isDirectory) {
    return false;
  }

  /** The path in this tree of a place on this machine. Only a folder on disk has one. */
  default Optional<String> pathOfAbsolute(String absolute) {
    return Optional.empty();
  }

  /** The commit that a submodule at this very path is pinned to. Only a commit knows it. */
  default Optional<String> submoduleCommit(String path) {
    return Optional.empty();
  }

  /** Whether a path was added from outside the commit, so that no fix can be committed to it. */
  default boolean isBorrowed(String path) {
    return false;
  }

  default Optional<Kind> kind(String path) {
    return path.isEmpty()
        ? Optional.of(Kind.DIRECTORY)
        : Optional.ofNullable(list(TreePaths.parent(path)).get(TreePaths.name(path)));
  }

  /** What an entry of a directory is. */
  enum Kind {
    FILE,
    DIRECTORY,
    LINK,
    /** A submodule or a folder that may not be read: something is there, but we cannot see it. */
    HIDDEN
  }
}
