package dev.elmfix.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.elmfix.source.FileAccess;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.Digest;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What one run of fixes overwrote: a folder with a copy of each file, and a list of them. */
final class UndoRecord {
  private static final String LIST = "files.json";

  private final Path folder;
  private final Path root;
  private final boolean commits;
  private final Map<String, Entry> entries = new TreeMap<>();

  /**
   * A file that the run changed.
   *
   * @param states the {@link #state} of each version that the run wrote, or was about to
   */
  record Entry(String path, Optional<FileAccess> access, List<String> states) {}

  UndoRecord(Path folder, Path root, boolean commits) {
    this.folder = folder;
    this.root = root;
    this.commits = commits;
  }

  static UndoRecord read(Path folder) throws IOException {
    try {
      Json list = JsonReader.read(Files.readString(folder.resolve(LIST)));
      if (list.items("files").isEmpty()) {
        throw new IOException("it is damaged");
      }
      UndoRecord record =
          new UndoRecord(
              folder,
              NativePaths.resolve(requireNonNull(folder.getRoot()), list.string("root")),
              list.string("mode").equals("commit"));
      for (Json file : list.items("files")) {
        String path = file.string("path");
        List<String> states = file.get("states").map(Json::strings).orElse(List.of());
        record.entries.put(path, new Entry(path, readAccess(file.string("access")), states));
      }
      return record;
    } catch (JsonException | IllegalArgumentException e) {
      throw new IOException("it is damaged", e);
    }
  }

  /** Notes changes before they are written, so that a run that is cut short can be undone too. */
  void add(List<FileChange> changes) throws IOException {
    for (FileChange change : changes) {
      String path = change.path();
      Entry entry = entries.get(path);
      if (entry == null) {
        entry = new Entry(path, FileAccess.of(NativePaths.resolve(root, path)), new ArrayList<>());
        entries.put(path, entry);
        if (change.before().isPresent()) {
          Files.writeString(copyOf(entry), change.before().get());
        }
      }
      entry.states().add(state(change.after()));
    }
    save();
  }

  /** Forgets all files but some. With none left, the record is gone. */
  void keepOnly(List<String> paths) throws IOException {
    entries.keySet().retainAll(paths);
    if (entries.isEmpty()) {
      UndoStore.delete(folder);
    } else {
      save();
    }
  }

  private void save() throws IOException {
    List<JsonObject> files = new ArrayList<>();
    for (Entry entry : entries.values()) {
      files.add(
          new JsonObject()
              .put("path", entry.path())
              .put("access", entry.access().map(UndoRecord::writeAccess).orElse(""))
              .put("states", entry.states()));
    }
    JsonObject list =
        new JsonObject()
            .put("root", PathStyles.whole(root))
            .put("mode", commits ? "commit" : "write")
            .put("files", files);
    FolderWriter.replace(folder.resolve(LIST), list.toString().getBytes(UTF_8));
  }

  Path root() {
    return root;
  }

  /** Whether the run made commits. */
  boolean commits() {
    return commits;
  }

  List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** The file as it was before the run. */
  Path copyOf(Entry entry) {
    return folder.resolve(Digest.of(entry.path(), 8) + ".txt");
  }

  /** A short name for a file's content, or for its absence. */
  static String state(Optional<String> content) {
    return content.map(text -> Digest.of(text, 16)).orElse("deleted");
  }

  private static String writeAccess(FileAccess access) {
    return Integer.toOctalString(access.mode()) + " " + access.user() + " " + access.group();
  }

  private static Optional<FileAccess> readAccess(String written) {
    String[] numbers = written.split(" ", -1);
    return numbers.length != 3
        ? Optional.empty()
        : Optional.of(
            new FileAccess(
                Integer.parseInt(numbers[0], 8),
                Integer.parseInt(numbers[1]),
                Integer.parseInt(numbers[2])));
  }
}
