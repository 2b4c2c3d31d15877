package dev.elmfix.config;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.support.JsonWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds and reads the file that configures a project. */
public final class ConfigFiles {
  public static final String FILE_NAME = "elm-fix.json";

  private ConfigFiles() {}

  /** The nearest elm-fix.json at or above a folder, else ReviewConfig.elm; empty if neither. */
  public static String locate(SourceTree tree, String directory) {
    String file = nearest(tree, directory, FILE_NAME);
    return file.isEmpty() ? nearest(tree, directory, ReviewConfig.PATH) : file;
  }

  /** The ReviewConfig.elm that gives a folder its rules, or the empty string. */
  public static String reviewConfigFor(SourceTree tree, String directory) {
    String original = nearest(tree, directory, ReviewConfig.PATH);
    String file = nearest(tree, directory, FILE_NAME);
    return original.isEmpty() || file.isEmpty() || usesReviewConfig(tree, file) ? original : "";
  }

  private static boolean usesReviewConfig(SourceTree tree, String file) {
    try {
      return JsonReader.readWithComments(text(tree, file)).isTrue(ConfigReader.USE_REVIEW_CONFIG);
    } catch (JsonException e) {
      // Reading the settings reports it, with its line.
      return false;
    }
  }

  private static String nearest(SourceTree tree, String directory, String name) {
    for (String folder = directory; ; folder = TreePaths.parent(folder)) {
      if (tree.kind(TreePaths.child(folder, name)).isPresent()) {
        return TreePaths.child(folder, name);
      } else if (folder.isEmpty()) {
        return "";
      }
    }
  }

  /** Reads what {@link #locate} and {@link #reviewConfigFor} found. */
  static ElmFixJson read(ProjectLayout layout, String path, String reviewConfig) {
    Optional<ElmFixJson> original =
        reviewConfig.isEmpty() ? Optional.empty() : Optional.of(translate(layout, reviewConfig));
    return path.equals(reviewConfig)
        ? original.orElseGet(ElmFixJson::defaults)
        : ConfigReader.read(path, text(layout.tree(), path), original);
  }

  private static ElmFixJson translate(ProjectLayout layout, String path) {
    ReviewConfig original = new ReviewConfig(layout, path);
    String file = TreePaths.child(ReviewConfig.projectOf(path), FILE_NAME);
    ElmFixJson config = ConfigReader.read(file, original.json(List.of()), Optional.empty());
    return new ElmFixJson(
        path,
        config.entries(),
        Set.of(),
        PathSet.NONE,
        List.of(),
        List.of(),
        List.of(),
        original.notices());
  }

  private static String text(SourceTree tree, String path) {
    FileText file =
        Links.read(tree, path)
            .orElseThrow(() -> new InputException(path + ": This is not a file that can be read."));
    if (file.fault().isPresent()) {
      throw new InputException(path + ": " + file.fault().get());
    }
    return file.content();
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
