package dev.elmfix.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;

/** Writes changes to a folder, each file whole or not at all. */
public final class FolderWriter {
  private final Path root;

  public FolderWriter(Path root) {
    this.root = root.toAbsolutePath();
  }

  /** Refuses, before writing anything, if a file is no longer what the change started from. */
  public void write(List<FileChange> changes) {
    SourceTree now = new FolderTree(root);
    for (FileChange change : changes) {
      if (!now.read(change.path()).map(FileText::content).equals(change.before())) {
        throw new InputException(
            change.path()
                + " changed while elm-fix was working, so it was left alone. Run elm-fix again.");
      }
    }
    for (FileChange change : changes) {
      try {
        Path file = NativePaths.resolve(root, change.path());
        if (change.after().isPresent()) {
          replace(file, change.after().get().getBytes(UTF_8));
        } else {
          Files.delete(file);
          removeEmptyFolders(TreePaths.parent(change.path()));
        }
      } catch (IOException e) {
        throw InputException.failedTo("write " + change.path(), e);
      }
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

  /** Writes beside a file and renames over it, keeping its permissions. */
  public static void replace(Path file, byte[] content) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Path temporary =
        file.resolveSibling(".elm-fix-" + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
      PosixFileAttributeView permissions =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      if (permissions != null && Files.exists(file)) {
        permissions.setPermissions(Files.getPosixFilePermissions(file));
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
