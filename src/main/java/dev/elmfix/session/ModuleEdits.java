package dev.elmfix.session;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FileText;
import dev.elmfix.source.FolderTree;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.SourceTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tells edits inside modules, after which an analysis can be carried on, from changes to what it
 * rests on: which files there are, elm.json and the configuration.
 */
public final class ModuleEdits {
  private ModuleEdits() {}

  /**
   * How some files now differ from a workspace. Empty if more than the text of modules does.
   *
   * @param root where the workspace's tree is on disk
   * @param unsaved texts that stand in for what is on disk
   */
  public static Optional<List<FileChange>> since(
      Workspace workspace, Path root, Collection<Path> touched, Map<Path, String> unsaved) {
    SourceTree before = workspace.tree();
    FolderTree disk = new FolderTree(root);
    List<FileChange> edits = new ArrayList<>();
    for (Path file : touched) {
      if (!file.startsWith(root)) {
        return Optional.empty();
      }
      String path = NativePaths.below(root, file);
      Optional<FileText> now =
          Optional.ofNullable(unsaved.get(file)).map(FileText::of).or(() -> disk.read(path));
      Optional<FileText> then = before.read(path);
      if (now.isEmpty() || then.isEmpty()) {
        // Editors save through temporary files, which are gone by now.
        if (now.isPresent() || before.kind(path).isPresent() || disk.kind(path).isPresent()) {
          return Optional.empty();
        }
      } else if (!now.equals(then)) {
        if (now.get().fault().isPresent() || !isPlainModule(workspace, path)) {
          return Optional.empty();
        }
        edits.add(new FileChange(path, then.map(FileText::content), now.map(FileText::content)));
      }
    }
    return Optional.of(edits);
  }

  /** The packages that a workspace looked for in vain. Only a new analysis looks again. */
  public static List<Dependency> missingPackages(Workspace workspace) {
    return workspace.projects().stream()
        .flatMap(project -> project.elmJson().dependencies().stream())
        .filter(workspace.packages()::wasNotFound)
        .toList();
  }

  /** Any module beside a ReviewConfig.elm may be part of the configuration. */
  private static boolean isPlainModule(Workspace workspace, String path) {
    Optional<ElmModule> module = workspace.module(path);
    return module.isPresent()
        && workspace.projectsOf(module.get()).stream()
            .allMatch(project -> project.modulesNamed("ReviewConfig").isEmpty());
  }
}
