package dev.elmfix.source;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Another tree with some files written or deleted, in memory. */
public final class OverlayTree implements SourceTree {
  private final SourceTree below;
  private final Map<String, Optional<FileText>> files;
  private final Map<String, SortedMap<String, Kind>> directories;
  private final boolean isDraft;

  private OverlayTree(
      SourceTree below,
      Map<String, Optional<FileText>> files,
      Map<String, SortedMap<String, Kind>> directories,
      boolean isDraft) {
    this.isDraft = isDraft;
    this.below = below;
    this.files = new HashMap<>(files);
    this.directories = new HashMap<>(directories);
  }

  public static SourceTree of(SourceTree tree, Collection<FileChange> changes) {
    return of(tree, changes, isDraft(tree));
  }

  /**
   * A tree that someone is typing in, so that parsers go past its errors. Later changes keep it so.
   */
  public static SourceTree draftOf(SourceTree tree, Collection<FileChange> changes) {
    return of(tree, changes, true);
  }

  public static boolean isDraft(SourceTree tree) {
    return tree instanceof OverlayTree overlay && overlay.isDraft;
  }

  private static SourceTree of(SourceTree tree, Collection<FileChange> changes, boolean isDraft) {
    OverlayTree overlay =
        tree instanceof OverlayTree earlier
            ? new OverlayTree(earlier.below, earlier.files, earlier.directories, isDraft)
            : new OverlayTree(tree, Map.of(), Map.of(), isDraft);
    Set<String> copied = new HashSet<>();
    for (FileChange change : changes) {
      overlay.files.put(change.path(), change.after().map(FileText::of));
      if (change.after().isEmpty()) {
        // As in git, a folder goes with its last file.
        String path = change.path();
        do {
          overlay.editable(TreePaths.parent(path), copied).remove(TreePaths.name(path));
          path = TreePaths.parent(path);
        } while (!path.isEmpty() && overlay.list(path).isEmpty());
      } else {
        Kind kind = Kind.FILE;
        for (String path = change.path();
            overlay.kind(path).isEmpty();
            path = TreePaths.parent(path)) {
          overlay.editable(TreePaths.parent(path), copied).put(TreePaths.name(path), kind);
          kind = Kind.DIRECTORY;
        }
      }
    }
    return overlay;
  }

  private SortedMap<String, Kind> editable(String directory, Set<String> copied) {
    if (copied.add(directory)) {
      directories.put(directory, new TreeMap<>(list(directory)));
    }
    return list(directory);
  }

  @Override
  public SortedMap<String, Kind> list(String directory) {
    SortedMap<String, Kind> changed = directories.get(directory);
    return changed != null ? changed : below.list(directory);
  }

  @Override
  public Optional<FileText> read(String path) {
    return files.containsKey(path) ? files.get(path) : below.read(path);
  }

  @Override
  public void prefetch(Collection<String> paths) {
    below.prefetch(paths);
  }

  @Override
  public Optional<String> linkTarget(String path) {
    return below.linkTarget(path);
  }

  @Override
  public Optional<String> pathOfAbsolute(String absolute) {
    return below.pathOfAbsolute(absolute);
  }

  @Override
  public Optional<String> submoduleCommit(String path) {
    return below.submoduleCommit(path);
  }

  @Override
  public boolean isBorrowed(String path) {
    return below.isBorrowed(path);
  }

  @Override
  public boolean isIgnored(String path, boolean isDirectory) {
    return below.isIgnored(path, isDirectory);
  }
}
