package dev.elmfix.session;

import static java.util.Objects.requireNonNull;

import dev.elmfix.engine.fix.Protection;
import dev.elmfix.git.LocalRepository;
import dev.elmfix.source.FileAccess;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps fixes away from read-only files, and from deleting what could not be brought back. */
public final class DiskProtection implements Protection {
  private final WorkArea area;
  private final Map<String, String> environment;
  private final boolean commits;
  private final boolean deletesAnything;
  private final Map<String, Optional<String>> locks = new HashMap<>();
  private final Map<Path, Optional<Set<String>>> restorableByRepository = new HashMap<>();

  /**
   * Protects the files of a site.
   *
   * @param commits whether the fixes will be committed
   * @param deletesAnything whether the user has agreed to lose what git cannot restore
   */
  public DiskProtection(
      WorkArea area, Map<String, String> environment, boolean commits, boolean deletesAnything) {
    this.area = area;
    this.environment = environment;
    this.commits = commits;
    this.deletesAnything = deletesAnything;
  }

  @Override
  public Optional<String> whyLocked(String path) {
    return locks.computeIfAbsent(path, this::findLock);
  }

  private Optional<String> findLock(String path) {
    Path file = NativePaths.resolve(area.root(), path);
    if (FileAccess.isReadOnly(file)) {
      return Optional.of("is read-only");
    }
    if (FileAccess.isReadOnly(requireNonNull(file.getParent()))) {
      return Optional.of("is in a read-only folder");
    }
    Optional<String> nested = area.nestedRepositoryOf(path);
    if (nested.isPresent() && (commits || isSubmodule(nested.get()))) {
      return Optional.of("belongs to another git repository, so run elm-fix in that one");
    }
    return Optional.empty();
  }

  private boolean isSubmodule(String folder) {
    return area.isRepository()
        && Files.isRegularFile(NativePaths.resolve(area.root(), folder).resolve(".git"));
  }

  @Override
  public Optional<String> whyIrreplaceable(String path) {
    if (deletesAnything) {
      return Optional.empty();
    }
    Path file = NativePaths.resolve(area.root(), path);
    Optional<Path> root = LocalRepository.rootOf(file);
    if (root.isEmpty()) {
      return new UndoStore(environment).isUsable()
          ? Optional.empty()
          : Optional.of("is not in git, and there is nowhere to keep a copy");
    }
    Optional<Set<String>> restorable =
        restorableByRepository.computeIfAbsent(root.get(), this::restorableFiles);
    if (restorable.isEmpty()) {
      return Optional.of("may hold uncommitted work, and git could not be asked");
    }
    return restorable.get().contains(NativePaths.below(root.get(), file))
        ? Optional.empty()
        : Optional.of("holds work that is not committed, which git could not restore");
  }

  /** Asks git about a file now, since after a fix it would look like uncommitted work. */
  void beforeWriting(String path) {
    var unused = whyIrreplaceable(path);
  }

  private Optional<Set<String>> restorableFiles(Path root) {
    try (LocalRepository git = new LocalRepository(root, environment)) {
      return Optional.of(git.committedFiles());
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
