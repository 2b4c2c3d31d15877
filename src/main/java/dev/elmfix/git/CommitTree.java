package dev.elmfix.git;

import dev.elmfix.source.FileText;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The files of a commit. */
public final class CommitTree implements SourceTree {
  private static final String LINK = "120000";
  private static final String SUBMODULE = "160000";

  private final ObjectStore store;
  private final Function<String, Optional<FileText>> copies;
  private final Map<String, FileText> blobs;
  private final Map<String, ObjectStore.Entry> entries = new HashMap<>();
  private final Map<String, SortedMap<String, Kind>> directories = new HashMap<>();

  public CommitTree(ObjectStore store, String commit) {
    this(store, commit, path -> Optional.empty());
  }

  /** A commit whose files are taken from faster copies where there are any. */
  CommitTree(ObjectStore store, String commit, Function<String, Optional<FileText>> copies) {
    this(store, commit, copies, new ConcurrentHashMap<>());
  }

  private CommitTree(
      ObjectStore store,
      String commit,
      Function<String, Optional<FileText>> copies,
      Map<String, FileText> blobs) {
    this.copies = copies;
    this.store = store;
    this.blobs = blobs;
    for (ObjectStore.Entry entry : store.entries(commit)) {
      entries.put(entry.path(), entry);
      add(
          entry.path(),
          entry.mode().equals(LINK)
              ? Kind.LINK
              : entry.mode().equals(SUBMODULE) ? Kind.HIDDEN : Kind.FILE);
    }
  }

  /** Another commit of the same repository; a blob that both have is read once. */
  public CommitTree at(String commit) {
    return new CommitTree(store, commit, path -> Optional.empty(), blobs);
  }

  private void add(String path, Kind kind) {
    String name = TreePaths.name(path);
    // A hand-made commit can hold names that git itself would refuse to check out.
    if (name.isEmpty() || name.equals(".") || name.equals("..")) {
      return;
    }
    String parent = TreePaths.parent(path);
    SortedMap<String, Kind> siblings = directories.get(parent);
    if (siblings == null) {
      siblings = new TreeMap<>();
      directories.put(parent, siblings);
      add(parent, Kind.DIRECTORY);
    }
    siblings.put(name, kind);
  }

  /** Every file, link and submodule. */
  public Collection<ObjectStore.Entry> entries() {
    return Collections.unmodifiableCollection(entries.values());
  }

  /** The paths that differ from another commit's, in content, mode or existence. */
  public Set<String> pathsChangedFrom(CommitTree other) {
    Set<String> paths = new HashSet<>(entries.keySet());
    paths.addAll(other.entries.keySet());
    paths.removeIf(path -> entry(path).equals(other.entry(path)));
    return paths;
  }

  @Override
  public void prefetch(Collection<String> paths) {
    store.prefetch(blobsOf(paths));
  }

  /** The ids of the files and links at some paths. */
  public List<String> blobsOf(Collection<String> paths) {
    List<String> ids = new ArrayList<>();
    for (String path : paths) {
      entry(path)
          .filter(entry -> !entry.mode().equals(SUBMODULE))
          .ifPresent(entry -> ids.add(entry.id()));
    }
    return ids;
  }

  /** A file's mode and blob. */
  public Optional<ObjectStore.Entry> entry(String path) {
    return Optional.ofNullable(entries.get(path));
  }

  @Override
  public SortedMap<String, Kind> list(String directory) {
    return directories.getOrDefault(directory, Collections.emptySortedMap());
  }

  @Override
  public Optional<FileText> read(String path) {
    Optional<FileText> copy = entries.containsKey(path) ? copies.apply(path) : Optional.empty();
    return copy.isPresent() ? copy : blob(path, Kind.FILE);
  }

  @Override
  public Optional<String> linkTarget(String path) {
    return blob(path, Kind.LINK).map(FileText::content);
  }

  @Override
  public Optional<String> contentId(String path) {
    return entry(path).map(ObjectStore.Entry::id);
  }

  @Override
  public Optional<String> submoduleCommit(String path) {
    return entry(path).filter(entry -> entry.mode().equals(SUBMODULE)).map(ObjectStore.Entry::id);
  }

  private Optional<FileText> blob(String path, Kind wanted) {
    ObjectStore.Entry entry = entries.get(path);
    if (entry == null || kind(path).orElse(Kind.HIDDEN) != wanted) {
      return Optional.empty();
    }
    FileText text = blobs.get(entry.id());
    if (text == null) {
      text = store.read(entry.id());
      blobs.put(entry.id(), text);
    }
    return Optional.of(text);
  }
}
