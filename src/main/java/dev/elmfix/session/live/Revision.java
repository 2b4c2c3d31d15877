package dev.elmfix.session.live;

import dev.elmfix.lint.Finding;
import dev.elmfix.source.NativePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the files held at one moment, and what was found in them. Paths are real ones.
 *
 * @param folders the innermost first, where one lies in another
 * @param failures for each folder that could not be checked, why
 */
public record Revision(
    Map<Path, Document> documents, List<CheckedFolder> folders, Map<Path, String> failures) {

  /** The folder that reports on a file. Several may see it, and only one should speak. */
  public Optional<CheckedFolder> folderOf(Path file) {
    return folders.stream().filter(folder -> folder.covers(file)).findFirst();
  }

  public Map<Path, List<Finding>> findingsByFile() {
    Map<Path, List<Finding>> byFile = new LinkedHashMap<>();
    for (CheckedFolder folder : folders) {
      folder
          .findingsByPath()
          .forEach(
              (path, findings) -> {
                Path file = NativePaths.resolve(folder.area().root(), path);
                if (folderOf(file)
                    .map(owner -> owner.folder().equals(folder.folder()))
                    .orElse(true)) {
                  byFile.putIfAbsent(file, new ArrayList<>(findings));
                }
              });
    }
    return byFile;
  }
}
