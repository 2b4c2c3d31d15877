package dev.elmfix.lsp;

import dev.elmfix.source.NativePaths;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Converts between the editor's URIs and real paths. The editor may reach a folder through a link,
 * and gets its files back under the names that it knows.
 */
final class Uris {
  private final Map<Path, String> ofOpenFiles = new ConcurrentHashMap<>();
  private final Map<Path, Path> writtenFolders = new ConcurrentHashMap<>();

  /** The real path of a file, which need not exist. Empty if the URI names no local file. */
  static Optional<Path> pathOf(String uri) {
    return written(uri).map(Uris::real);
  }

  private static Optional<Path> written(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    try {
      // Some editors leave these characters as they are.
      String escaped = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
      URI parsed = new URI(escaped.replaceFirst("^file://localhost/", "file:///"));
      return Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize());
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : NativePaths.resolve(real(parent), NativePaths.name(path));
    }
  }

  /** Remembers how the editor writes a folder, and gives its real path. */
  Optional<Path> addFolder(String uri) {
    Optional<Path> folder = written(uri);
    // Its parents too, since the project may start above the folder that was opened.
    for (Path here = folder.orElse(null); here != null; here = here.getParent()) {
      writtenFolders.putIfAbsent(real(here), here);
    }
    return folder.map(Uris::real);
  }

  void opened(Path file, String uri) {
    ofOpenFiles.put(file, uri);
  }

  void closed(Path file) {
    ofOpenFiles.remove(file);
  }

  String uriOf(Path file) {
    String open = ofOpenFiles.get(file);
    if (open != null) {
      return open;
    }
    return writtenFolders.entrySet().stream()
        .filter(folder -> file.startsWith(folder.getKey()))
        .max(Comparator.comparingInt(folder -> folder.getKey().getNameCount()))
        .map(
            folder ->
                NativePaths.resolve(folder.getValue(), NativePaths.below(folder.getKey(), file)))
        .orElse(file)
        .toUri()
        .toString();
  }
}
