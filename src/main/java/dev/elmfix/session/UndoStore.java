package dev.elmfix.session;

import static java.util.Objects.requireNonNull;

import dev.elmfix.source.NativePaths;
import dev.elmfix.support.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's folder of {@link UndoRecord}s: one for each folder that was fixed lately. */
public final class UndoStore {
  private static final int MAX_RECORDS = 20;
  private static final long MAX_BYTES = 100L << 20;
  private static final Duration MAX_AGE = Duration.ofDays(30);

  private final Path folder;

  public UndoStore(Map<String, String> environment) {
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", "");
    if (!state.startsWith("/")) {
      state = (home.isEmpty() ? System.getProperty("user.home") : home) + "/.local/state";
    }
    // Whatever the settings say, this never starts at the working directory, which is the project.
    folder =
        NativePaths.resolveWritten(Path.of("").toAbsolutePath(), "/" + state + "/elm-fix/undo");
  }

  Path folder() {
    return folder;
  }

  boolean isUsable() {
    try {
      create();
      return Files.isWritable(folder);
    } catch (IOException e) {
      return false;
    }
  }

  /** The copies are the user's code, so nobody else may read them. */
  private void create() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      PosixFileAttributeView view =
          Files.getFileAttributeView(folder, PosixFileAttributeView.class);
      if (view != null) {
        view.setPermissions(PosixFilePermissions.fromString("rwx------"));
      }
    }
  }

  /** An empty folder for a new record, in place of the last one for the same fixed folder. */
  Path start(Path fixed, Path workingDirectory) throws IOException {
    create();
    for (Path record : newestFirst()) {
      if (NativePaths.name(record).startsWith(key(fixed))) {
        delete(record);
      }
    }
    return Files.createDirectory(folder.resolve(key(fixed) + "-" + key(workingDirectory)));
  }

  /** The newest record that is about a folder, or else was made from a working directory. */
  Optional<Path> last(Path fixed, Optional<Path> workingDirectory) throws IOException {
    for (Path record : newestFirst()) {
      String name = NativePaths.name(record);
      if (name.startsWith(key(fixed))
          || (workingDirectory.isPresent() && name.endsWith(key(workingDirectory.get())))) {
        return Optional.of(record);
      }
    }
    return Optional.empty();
  }

  /** Drops the oldest records until the rest are within the limits. One always stays. */
  void prune(Path kept) throws IOException {
    Instant oldest = Instant.now().minus(MAX_AGE);
    int count = 1;
    long bytes = size(kept);
    for (Path record : newestFirst()) {
      if (!record.equals(kept)) {
        bytes += size(record);
        if (++count > MAX_RECORDS
            || bytes > MAX_BYTES
            || Files.getLastModifiedTime(record).toInstant().isBefore(oldest)) {
          delete(record);
        }
      }
    }
  }

  static void delete(Path record) throws IOException {
    for (Path file : children(record)) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(record);
  }

  private List<Path> newestFirst() throws IOException {
    Map<Path, Instant> times = new HashMap<>();
    for (Path record : children(folder)) {
      if (NativePaths.name(record).matches("[0-9a-f]+-[0-9a-f]+")) {
        times.put(record, Files.getLastModifiedTime(record).toInstant());
      }
    }
    List<Path> records = new ArrayList<>(times.keySet());
    records.sort(
        Comparator.comparing((Path record) -> requireNonNull(times.get(record))).reversed());
    return records;
  }

  private static long size(Path record) throws IOException {
    long bytes = 0;
    for (Path file : children(record)) {
      bytes += Files.size(file);
    }
    return bytes;
  }

  private static List<Path> children(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private static String key(Path place) {
    return Digest.of(PathStyles.whole(place), 8);
  }
}
