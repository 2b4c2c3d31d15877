package dev.elmfix.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes changes to a folder, all of them or none. */
public final class FolderWriter {
  private final Path root;

  public FolderWriter(Path root) {
    this.root = root.toAbsolutePath();
  }

  /** Refuses if a file is no longer what the change started from. */
  public void checkUnchanged(List<FileChange> changes) {
    SourceTree now = new FolderTree(root);
    for (FileChange change : changes) {
      if (!now.read(change.path()).map(FileText::content).equals(change.before())) {
        throw new InputException(
            change.path()
                + " changed while elm-fix was working, so it was left alone. Run elm-fix again.");
      }
    }
  }

  /** Writes every change. If one fails, those before it are taken back. */
  public void write(List<FileChange> changes) {
    checkUnchanged(changes);
    Map<FileChange, Optional<FileAccess>> written = new LinkedHashMap<>();
    for (FileChange change : changes) {
      Optional<FileAccess> access = FileAccess.of(NativePaths.resolve(root, change.path()));
      try {
        put(change.path(), change.after(), access);
        written.put(change, access);
      } catch (IOException e) {
        throw new InputException(
            "Could not write %s: %s. %s"
                .formatted(change.path(), InputException.reason(e), takeBack(written)),
            e);
      }
    }
    for (FileChange change : changes) {
      if (change.after().isEmpty()) {
        removeEmptyFolders(TreePaths.parent(change.path()));
      }
    }
  }

  /** Gives a sentence on how it went. */
  private String takeBack(Map<FileChange, Optional<FileAccess>> written) {
    List<String> stuck = new ArrayList<>();
    written.forEach(
        (change, access) -> {
          try {
            put(change.path(), change.before(), access);
          } catch (IOException e) {
            stuck.add(change.path());
          }
        });
    return stuck.isEmpty()
        ? "The files that change with it are as they were."
        : "The changes to " + Words.names(stuck, 5) + " could not be taken back.";
  }

  private void put(String path, Optional<String> content, Optional<FileAccess> access)
      throws IOException {
    Path file = NativePaths.resolve(root, path);
    if (content.isPresent()) {
      replace(file, content.get().getBytes(UTF_8), access);
    } else {
      Files.delete(file);
    }
  }

  /** Renames a file, unless something has the new name; says whether it did. */
  public boolean move(String from, String to) {
    try {
      Files.move(NativePaths.resolve(root, from), NativePaths.resolve(root, to));
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw InputException.failedTo("rename " + from, e);
    }
  }

  private void removeEmptyFolders(String deepest) {
    try {
      for (String path = deepest; !path.isEmpty(); path = TreePaths.parent(path)) {
        Files.delete(NativePaths.resolve(root, path));
      }
    } catch (IOException e) {
      // The first folder that still holds something ends the climb.
    }
  }

  /** Writes beside a file and renames over it, keeping its owner and permissions. */
  public static void replace(Path file, byte[] content) throws IOException {
    replace(file, content, FileAccess.of(file));
  }

  /** The same with a given owner and permissions. A read-only file is refused. */
  public static void replace(Path file, byte[] content, Optional<FileAccess> access)
      throws IOException {
    if (FileAccess.isReadOnly(file)) {
      throw new FileSystemException(file.toString(), null, "it is read-only");
    }
    createFolder(requireNonNull(file.getParent()), access);
    Path temporary =
        file.resolveSibling(".elm-fix-" + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
      if (access.isPresent()) {
        if (!access.get().giveOwnerTo(temporary) && Files.exists(file)) {
          // Only root can give a file away. Writing in place keeps the owner.
          Files.write(file, content);
          return;
        }
        access.get().giveModeTo(temporary);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** A folder that comes back with a file belongs to that file's owner. */
  private static void createFolder(Path folder, Optional<FileAccess> access) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(requireNonNull(folder.getParent()), access);
      Files.createDirectories(folder);
      access.ifPresent(owner -> owner.giveOwnerTo(folder));
    }
  }
}
