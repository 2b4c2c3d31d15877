package dev.elmfix.config;

import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import java.util.List;
import java.util.Set;

/** Finds and reads the file that configures a project. */
public final class ConfigFiles {
  public static final String FILE_NAME = "elm-fix.json";

  private ConfigFiles() {}

  /**
   * The nearest elm-fix.json at or above a folder, else ReviewConfig.elm, else the empty string.
   */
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

  static Config read(SourceTree tree, String path) {
    if (path.isEmpty()) {
      return Config.defaults();
    }
    if (path.endsWith(ReviewConfig.PATH)) {
      ReviewConfig original = new ReviewConfig(tree, path);
      String project = path.substring(0, path.length() - ReviewConfig.PATH.length());
      Config config = ConfigReader.read(project + FILE_NAME, original.json());
      return new Config(
          path, config.entries(), Set.of(), PathSet.NONE, List.of(), original.notices());
    }
    FileText file =
        Links.read(tree, path)
            .orElseThrow(() -> new InputException(path + ": This is not a file that can be read."));
    if (file.fault().isPresent()) {
      throw new InputException(path + ": " + file.fault().get());
    }
    return ConfigReader.read(path, file.content());
  }

  /** The text of a configuration with these items, which are JSON already, under {@code rules}. */
  public static String withRules(List<String> items) {
    return "{\n  \"rules\": [\n    "
        + String.join(",\n    ", items)
        + "\n  ],\n  \"ignore\": [],\n  \"entryPoints\": []\n}\n";
  }
}
