package dev.elmfix.project;

import dev.elmfix.source.FileText;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A commit with some entries of a folder added. They count as ignored, and so are only read. */
final class BorrowedTree implements SourceTree {
  private final SourceTree commit;
  private final SourceTree folder;
  private final Set<String> borrowed = new HashSet<>();
  private final Map<String, SortedMap<String, Kind>> directories = new HashMap<>();

  /**
   * @param paths entries of the folder. Those for which the commit has no room are left out.
   */
  BorrowedTree(SourceTree commit, SourceTree folder, Collection<String> paths) {
    this.commit = commit;
    this.folder = folder;
    paths.forEach(this::add);
  }

  /** Adds an entry with its parents, and says whether this tree then has one of its kind. */
  private boolean add(String path) {
    Kind wanted = folder.kind(path).orElseThrow();
    Kind present = kind(path).orElse(Kind.HIDDEN);
    if (present != Kind.HIDDEN) {
      return present == wanted;
    }
    String parent = TreePaths.parent(path);
    if (!add(parent)) {
      return false;
    }
    directories
        .computeIfAbsent(parent, key -> new TreeMap<>(commit.list(key)))
        .put(TreePaths.name(path), wanted);
    borrowed.add(path);
    return true;
  }

  @Override
  public SortedMap<String, Kind> list(String directory) {
    SortedMap<String, Kind> extended = directories.get(directory);
    return extended != null ? extended : commit.list(directory);
  }

  @Override
  public Optional<FileText> read(String path) {
    return (isBorrowed(path) ? folder : commit).read(path);
  }

  @Override
  public void prefetch(Collection<String> paths) {
    commit.prefetch(paths);
  }

  @Override
  public Optional<String> linkTarget(String path) {
    return (isBorrowed(path) ? folder : commit).linkTarget(path);
  }

  @Override
  public boolean isIgnored(String path, boolean isDirectory) {
    return isBorrowed(path) || commit.isIgnored(path, isDirectory);
  }

  @Override
  public Optional<String> contentId(String path) {
    return isBorrowed(path) ? Optional.empty() : commit.contentId(path);
  }

  @Override
  public Optional<String> submoduleCommit(String path) {
    return commit.submoduleCommit(path);
  }

  @Override
  public boolean isBorrowed(String path) {
    return borrowed.contains(path);
  }
}
