package dev.elmfix.config;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.JsonWriter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds and reads the file that configures a project. */
public final class ConfigFiles {
  public static final String FILE_NAME = "elm-fix.json";

  private ConfigFiles() {}

  /** The nearest elm-fix.json at or above a folder, else ReviewConfig.elm; empty if neither. */
  public static String locate(SourceTree tree, String directory) {
    for (String name : List.of(FILE_NAME, ReviewConfig.PATH)) {
      for (String folder = directory; ; folder = TreePaths.parent(folder)) {
        if (tree.kind(TreePaths.child(folder, name)).isPresent()) {
          return TreePaths.child(folder, name);
        } else if (folder.isEmpty()) {
          break;
        }
      }
    }
    return "";
  }

  static ElmFixJson read(ProjectLayout layout, String path) {
    if (path.isEmpty()) {
      return ElmFixJson.defaults();
    }
    if (path.endsWith(ReviewConfig.PATH)) {
      ReviewConfig original = new ReviewConfig(layout, path);
      String project = path.substring(0, path.length() - ReviewConfig.PATH.length());
      ElmFixJson config = ConfigReader.read(project + FILE_NAME, original.json(List.of()));
      return new ElmFixJson(
          path, config.entries(), Set.of(), PathSet.NONE, List.of(), List.of(), original.notices());
    }
    FileText file =
        Links.read(layout.tree(), path)
            .orElseThrow(() -> new InputException(path + ": This is not a file that can be read."));
    if (file.fault().isPresent()) {
      throw new InputException(path + ": " + file.fault().get());
    }
    return ConfigReader.read(path, file.content());
  }

  /** The Elm files and the elm.json of each project at or below a folder, by the way from there. */
  public static Set<String> pathsFrom(String folder, ProjectLayout layout) {
    Set<String> paths = new TreeSet<>();
    for (ProjectFiles project : layout.projects()) {
      if (TreePaths.isWithin(project.elmJson().path(), folder)) {
        paths.add(TreePaths.relative(folder, project.elmJson().path()));
        project.entries().forEach(entry -> paths.add(TreePaths.relative(folder, entry.path())));
      }
    }
    return paths;
  }

  /** The text of a configuration with these items, which are JSON already, under {@code rules}. */
  public static String withRules(List<String> items, List<String> ignore) {
    return "{\n  \"rules\": [\n    %s\n  ],\n  \"ignore\": [%s],\n  \"entryPoints\": []\n}\n"
        .formatted(
            String.join(",\n    ", items),
            String.join(", ", ignore.stream().map(JsonWriter::compact).toList()));
  }
}
