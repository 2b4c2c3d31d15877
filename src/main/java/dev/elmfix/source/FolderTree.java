package dev.elmfix.source;

import static java.util.Objects.requireNonNull;

import dev.elmfix.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A folder on disk. Each file and directory is read once. */
public final class FolderTree implements SourceTree {
  private final Path root;
  private final Map<String, SortedMap<String, Kind>> directories = new ConcurrentHashMap<>();
  private final Map<String, FileText> files = new ConcurrentHashMap<>();
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> ignoredByRepository = new ConcurrentHashMap<>();
  private final Function<Path, Set<String>> askGit;
  private final GitPatterns ignored = GitPatterns.ignores(this);

  /** A folder in which only the .gitignore files say what git ignores. */
  public FolderTree(Path root) {
    this(root, repository -> Set.of());
  }

  /**
   * A folder that is, or may hold, git repositories.
   *
   * @param askGit gives the paths that git ignores in the work tree at a folder
   */
  public FolderTree(Path root, Function<Path, Set<String>> askGit) {
    this.askGit = askGit;
    this.root = root.toAbsolutePath();
  }

  public Path root() {
    return root;
  }

  /** The folders that have been listed so far. */
  public Set<String> visitedDirectories() {
    return Set.copyOf(directories.keySet());
  }

  @Override
  public SortedMap<String, Kind> list(String directory) {
    SortedMap<String, Kind> known = directories.get(directory);
    if (known == null) {
      known =
          kind(directory).orElse(Kind.FILE) == Kind.DIRECTORY
              ? readDirectory(directory)
              : Collections.emptySortedMap();
      directories.put(directory, known);
    }
    return known;
  }

  @Override
  public Optional<FileText> read(String path) {
    if (kind(path).orElse(Kind.HIDDEN) != Kind.FILE) {
      return Optional.empty();
    }
    FileText known = files.get(path);
    if (known == null) {
      known = readFile(NativePaths.resolve(root, path));
      files.put(path, known);
    }
    return Optional.of(known);
  }

  @Override
  public Optional<String> linkTarget(String path) {
    try {
      Path link = NativePaths.resolve(root, path);
      Path target = Files.readSymbolicLink(link);
      return Optional.of(
          (target.isAbsolute() ? link.resolveSibling("").relativize(target) : target).toString());
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> pathOfAbsolute(String absolute) {
    try {
      Path place =
          NativePaths.resolve(requireNonNull(root.getRoot()), TreePaths.resolve("", absolute))
              .toRealPath();
      return place.startsWith(root)
          ? Optional.of(NativePaths.below(root, place))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  @Override
  public boolean isIgnored(String path, boolean isDirectory) {
    return verdicts.computeIfAbsent(
        path, key -> ignored.matches(key, isDirectory) || isIgnoredByGit(key));
  }

  private boolean isIgnoredByGit(String path) {
    Optional<String> repository = repositoryOf(path);
    return repository.isPresent()
        && ignoredByRepository
            .computeIfAbsent(repository.get(), top -> askGit.apply(NativePaths.resolve(root, top)))
            .contains(TreePaths.relative(repository.get(), path));
  }

  /** The nearest folder of this tree above a path that has a {@code .git}. */
  public Optional<String> repositoryOf(String path) {
    String folder = path;
    while (!folder.isEmpty()) {
      folder = TreePaths.parent(folder);
      if (list(folder).containsKey(".git")) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  private SortedMap<String, Kind> readDirectory(String directory) {
    SortedMap<String, Kind> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream =
        Files.newDirectoryStream(NativePaths.resolve(root, directory))) {
      for (Path entry : stream) {
        entries.put(NativePaths.name(entry), kindOf(entry));
      }
    } catch (DirectoryIteratorException e) {
      throw InputException.failedTo(
          "list the folder " + root + "/" + directory, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw InputException.failedTo("list the folder " + root + "/" + directory, e);
    }
    return Collections.unmodifiableSortedMap(entries);
  }

  private static Kind kindOf(Path entry) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (attributes.isDirectory()) {
        return Files.isReadable(entry) ? Kind.DIRECTORY : Kind.HIDDEN;
      }
      return attributes.isSymbolicLink()
          ? Kind.LINK
          : attributes.isRegularFile() ? Kind.FILE : Kind.HIDDEN;
    } catch (IOException e) {
      return Kind.HIDDEN;
    }
  }

  private static FileText readFile(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return FileText.read(in, Files.size(file));
    } catch (IOException e) {
      return FileText.faulty("", FileText.UNREADABLE + InputException.reason(e) + ".");
    }
  }
}
