package dev.elmfix.project;

import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.JsonException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/** Walks a tree for its elm.json files. */
final class Discovery {
  private static final String ELM_018_FILE = "elm-package.json";

  private final SourceTree tree;
  private final String scope;
  private final Predicate<String> alsoInScope;
  private final List<ProjectFiles> projects = new ArrayList<>();
  private final Map<String, List<String>> elmFilesByProject = new HashMap<>();
  private final List<String> brokenProjectFolders = new ArrayList<>();
  private final List<BrokenElmJson> broken = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();

  Discovery(SourceTree tree, String scope, Predicate<String> alsoInScope) {
    this.alsoInScope = alsoInScope;
    this.tree = tree;
    this.scope = scope;
  }

  ProjectLayout layout() {
    walk("", new ArrayList<>());
    Set<String> claimed = new HashSet<>();
    Set<String> reported = new HashSet<>();
    for (ProjectFiles project : projects) {
      for (ProjectFiles.Entry entry : project.entries()) {
        claimed.add(entry.path());
        if (project.inScope()) {
          reported.add(entry.path());
        }
      }
    }
    List<ProjectFiles> needed = new ArrayList<>();
    for (ProjectFiles project : projects) {
      if (project.inScope()
          || project.entries().stream().anyMatch(entry -> reported.contains(entry.path()))) {
        needed.add(withStrays(project, claimed));
      }
    }
    return new ProjectLayout(tree, scope, needed, brokenProjectFolders, broken, notices, List.of());
  }

  private ProjectFiles withStrays(ProjectFiles project, Set<String> claimed) {
    List<ProjectFiles.Entry> entries = new ArrayList<>(project.entries());
    for (String path : elmFilesByProject.getOrDefault(project.elmJson().directory(), List.of())) {
      if (!claimed.contains(path)) {
        String name = TreePaths.name(path);
        entries.add(
            new ProjectFiles.Entry(
                path,
                name.substring(0, name.length() - ".elm".length()),
                ProjectFiles.Role.STRAY,
                false,
                false));
      }
    }
    return new ProjectFiles(project.elmJson(), project.inScope(), entries, project.unseen());
  }

  private void walk(String directory, List<String> enclosingFiles) {
    SortedMap<String, SourceTree.Kind> children = tree.list(directory);
    List<String> elmFiles = enclosingFiles;
    if (children.containsKey(ElmJson.FILE_NAME)) {
      elmFiles = new ArrayList<>();
      elmFilesByProject.put(directory, elmFiles);
      read(TreePaths.child(directory, ElmJson.FILE_NAME));
    } else if (children.containsKey(ELM_018_FILE) && !TreePaths.name(directory).equals("tests")) {
      elmFiles = new ArrayList<>();
      note(
          TreePaths.child(directory, ELM_018_FILE),
          "This is an Elm 0.18 project, and elm-fix reads only Elm 0.19, so it is skipped.");
    }
    for (Map.Entry<String, SourceTree.Kind> child : children.entrySet()) {
      if (child.getValue() == SourceTree.Kind.DIRECTORY) {
        String path = TreePaths.child(directory, child.getKey());
        if (TreePaths.isWithin(scope, path) || !ProjectLayout.isSkipped(tree, path)) {
          walk(path, elmFiles);
        }
      } else if (child.getValue() == SourceTree.Kind.FILE
          && child.getKey().endsWith(".elm")
          && !child.getKey().startsWith("~")) {
        elmFiles.add(TreePaths.child(directory, child.getKey()));
      }
    }
  }

  private void read(String path) {
    Optional<FileText> file = Links.read(tree, path);
    if (file.isEmpty()) {
      note(path, "This is not a file that can be read, so its project is skipped.");
      broken.add(new BrokenElmJson(path, "", "This is not a file that can be read.", 0));
      return;
    }
    String content = file.get().content();
    try {
      if (file.get().fault().isPresent()) {
        throw new JsonException(file.get().fault().get(), 0);
      }
      projects.add(
          SourceScanner.scan(
              tree,
              ElmJson.parse(path, content),
              alsoInScope.test(path) ? TreePaths.parent(path) : scope));
    } catch (JsonException e) {
      note(
          path,
          "This project is skipped, and what it may share with others counts as used. "
              + e.describe(ElmJson.FILE_NAME, content));
      broken.add(new BrokenElmJson(path, content, String.valueOf(e.getMessage()), e.offset()));
      guessSourceDirectories(TreePaths.parent(path), content);
    }
  }

  /** Any quoted text in a broken elm.json that names a folder may be a source directory. */
  private void guessSourceDirectories(String directory, String content) {
    for (String quoted : content.split("\"", -1)) {
      if (!quoted.isBlank()) {
        Links.follow(tree, directory, quoted).ifPresent(brokenProjectFolders::add);
      }
    }
  }

  private void note(String path, String message) {
    if (TreePaths.isWithin(path, scope)) {
      notices.add(new Notice(path, message));
    }
  }
}
