package dev.elmfix.lsp;

import dev.elmfix.project.ElmJson;
import dev.elmfix.session.live.LiveSession;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The folders to check: the editor's own or, while it has none, the projects of its files. */
final class Folders {
  private final Uris uris;
  private final LiveSession session;
  private final Set<Path> named = new LinkedHashSet<>();
  private final Set<Path> aroundFiles = new LinkedHashSet<>();

  Folders(Uris uris, LiveSession session) {
    this.uris = uris;
    this.session = session;
  }

  void change(List<String> added, List<String> removed) {
    removed.forEach(uri -> Uris.pathOf(uri).ifPresent(named::remove));
    added.forEach(uri -> uris.addFolder(uri).ifPresent(named::add));
    session.setFolders(new ArrayList<>(named.isEmpty() ? aroundFiles : named));
  }

  void opened(String uri) {
    Path folder = Uris.pathOf(uri).map(Path::getParent).orElse(null);
    while (folder != null && !Files.exists(folder.resolve(ElmJson.FILE_NAME))) {
      folder = folder.getParent();
    }
    if (folder != null && named.isEmpty() && aroundFiles.add(folder)) {
      change(List.of(), List.of());
    }
  }
}
