package dev.elmfix.config;

import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;

/** Finds and reads the file that configures a project. */
public final class ConfigFiles {
  public static final String FILE_NAME = "elm-fix.json";

  private ConfigFiles() {}

  /** The nearest elm-fix.json at or above a folder, else the empty string. */
  static String locate(SourceTree tree, String directory) {
    for (String folder = directory; ; folder = TreePaths.parent(folder)) {
      if (tree.list(folder).containsKey(FILE_NAME)) {
        return TreePaths.child(folder, FILE_NAME);
      } else if (folder.isEmpty()) {
        return "";
      }
    }
  }

  static Config read(SourceTree tree, String path) {
    if (path.isEmpty()) {
      return Config.defaults();
    }
    FileText file =
        Links.read(tree, path)
            .orElseThrow(() -> new InputException(path + ": This is not a file that can be read."));
    if (file.fault().isPresent()) {
      throw new InputException(path + ": " + file.fault().get());
    }
    return ConfigReader.read(path, file.content());
  }
}
