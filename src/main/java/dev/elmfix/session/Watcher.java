package dev.elmfix.session;

import dev.elmfix.config.ChosenConfig;
import dev.elmfix.config.ConfigFiles;
import dev.elmfix.config.elmreview.Suppressions;
import dev.elmfix.edit.Prose;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.FolderTree;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Waits for a change to the files that a check depends on. */
public final class Watcher implements AutoCloseable {
  /** An editor or git writes several files in a row, and one run should see them all. */
  private static final long QUIET_MILLIS = 100;

  private final WatchService service;
  private final Set<String> otherNames = new HashSet<>();

  public Watcher() {
    try {
      service = FileSystems.getDefault().newWatchService();
    } catch (IOException e) {
      throw InputException.failedTo("watch for changes", e);
    }
  }

  /**
   * Also watches the projects of an area. Call it before they are read, or a change may slip by.
   */
  public void addProjects(WorkArea area) {
    for (ProjectFiles project : ProjectLayout.discover(area.tree(), area.scope()).projects()) {
      area.tree().list(TreePaths.child(project.elmJson().directory(), Suppressions.FOLDER));
    }
    add(area.tree());
  }

  /** Also watches every folder of a tree that has been looked into. */
  private void add(FolderTree tree) {
    for (String directory : tree.visitedDirectories()) {
      try {
        NativePaths.resolve(tree.root(), directory)
            .register(
                service,
                StandardWatchEventKinds.ENTRY_CREATE,
                StandardWatchEventKinds.ENTRY_DELETE,
                StandardWatchEventKinds.ENTRY_MODIFY);
      } catch (NoSuchFileException | NotDirectoryException e) {
        // Its parent tells when it comes back.
      } catch (IOException e) {
        throw InputException.failedTo("watch " + directory, e);
      }
    }
  }

  /** Also watches a configuration that the user named, which may lie anywhere. */
  public void add(WorkArea area, ChosenConfig config) {
    Path path = NativePaths.resolve(area.root(), config.location()).normalize();
    FolderTree folder = new FolderTree(Files.isDirectory(path) ? path : path.resolveSibling(""));
    List.of("", "src", "suppressed").forEach(folder::list);
    add(folder);
    otherNames.add(NativePaths.name(path));
  }

  /** Waits, and gives the files and folders that may have changed. */
  public Set<Path> awaitChange() {
    try {
      Set<Path> changed = new HashSet<>();
      for (WatchKey key = service.take();
          key != null;
          key =
              changed.isEmpty()
                  ? service.take()
                  : service.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS)) {
        Path folder = (Path) key.watchable();
        boolean holdsSuppressions = folder.endsWith(TreePaths.name(Suppressions.FOLDER));
        for (WatchEvent<?> event : key.pollEvents()) {
          if (!(event.context() instanceof Path file)) {
            // Events were lost, so anything in the folder may have changed.
            changed.add(folder);
            continue;
          }
          String name = file.toString();
          if ((holdsSuppressions && name.endsWith(".json"))
              || otherNames.contains(name)
              || matters(name, event.kind().equals(StandardWatchEventKinds.ENTRY_MODIFY))) {
            changed.add(folder.resolve(file));
          }
        }
        key.reset();
      }
      return changed;
    } catch (InterruptedException e) {
      throw InputException.interrupted(e);
    }
  }

  /** A name without a dot may be a folder, so it matters when it is created or deleted. */
  private static boolean matters(String name, boolean isModified) {
    return name.endsWith(".elm")
        || name.equals(ElmJson.FILE_NAME)
        || name.equals(ConfigFiles.FILE_NAME)
        || name.equals(Prose.README)
        || name.equals(".gitignore")
        || name.equals(".gitattributes")
        || !(isModified || name.contains(".") || name.equals("elm-stuff"));
  }

  @Override
  public void close() {
    try {
      service.close();
    } catch (IOException e) {
      throw InputException.failedTo("stop watching", e);
    }
  }
}
