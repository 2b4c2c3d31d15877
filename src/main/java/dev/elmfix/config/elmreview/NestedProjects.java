package dev.elmfix.config.elmreview;

import dev.elmfix.config.ConfigFiles;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The projects, such as examples and benchmarks, that have no configuration but the
 * ReviewConfig.elm of a project above them. elm-review does not look at them, so they only count as
 * users.
 */
public final class NestedProjects {
  /** The path of the ReviewConfig.elm above each, by its folder. */
  private final Map<String, String> configByFolder = new TreeMap<>();

  private final Set<String> projectFolders = new HashSet<>();

  /** The files of the other projects, which may lie in a nested one's folder. */
  private final Set<String> reported = new HashSet<>();

  /** The elm.json files of those that use the files of other projects. */
  private final Set<String> sharing = new HashSet<>();

  /**
   * Finds them in a layout.
   *
   * @param named the files and folders that the user asked for, besides the layout's scope
   */
  public NestedProjects(ProjectLayout layout, List<String> named) {
    List<String> asked = new ArrayList<>(named);
    asked.add(layout.scope());
    List<ProjectFiles> nested = new ArrayList<>();
    for (ProjectFiles project : layout.projects()) {
      String folder = project.elmJson().directory();
      String config = ConfigFiles.reviewConfigFor(layout.tree(), folder);
      projectFolders.add(folder);
      if (project.inScope() && isNested(layout, folder, config, asked)) {
        configByFolder.put(folder, config);
        nested.add(project);
      } else {
        project.entries().forEach(entry -> reported.add(entry.path()));
      }
    }
    for (ProjectFiles project : nested) {
      if (project.entries().stream().anyMatch(entry -> reported.contains(entry.path()))) {
        sharing.add(project.elmJson().path());
      }
    }
  }

  private static boolean isNested(
      ProjectLayout layout, String folder, String config, List<String> asked) {
    if (config.isEmpty()) {
      return false;
    }
    String owner = ReviewConfig.projectOf(config);
    for (String path : asked) {
      if (!TreePaths.isWithin(owner, path)
          && (TreePaths.isWithin(folder, path) || TreePaths.isWithin(path, folder))) {
        return false;
      }
    }
    return !owner.equals(folder)
        && layout.tree().kind(TreePaths.child(owner, ElmJson.FILE_NAME)).isPresent();
  }

  /** Whether a file belongs to such a project alone. */
  public boolean contains(String path) {
    if (configByFolder.isEmpty() || reported.contains(path)) {
      return false;
    }
    String folder = TreePaths.parent(path);
    while (!folder.isEmpty() && !projectFolders.contains(folder)) {
      folder = TreePaths.parent(folder);
    }
    return configByFolder.containsKey(folder);
  }

  /** Whether a file is the elm.json of one whose faults can withhold findings elsewhere. */
  public boolean affectsOthers(String path) {
    return sharing.contains(path);
  }

  /** Patterns that leave them out of an elm-fix.json in a folder, and no other project's files. */
  public List<String> patternsFrom(String directory) {
    List<String> patterns = new ArrayList<>();
    for (String folder : configByFolder.keySet()) {
      if (reported.stream().noneMatch(path -> TreePaths.isWithin(path, folder))) {
        patterns.add(TreePaths.relative(directory, folder) + "/**");
      }
    }
    return patterns;
  }

  /** Names those below a configuration, but for the one that the configuration itself is in. */
  public List<Notice> notices(String config) {
    List<String> folders = new ArrayList<>();
    configByFolder.forEach(
        (folder, above) -> {
          if (above.equals(config) && !TreePaths.isWithin(config, folder)) {
            folders.add(TreePaths.relative(ReviewConfig.projectOf(config), folder));
          }
        });
    return folders.isEmpty()
        ? List.of()
        : List.of(
            new Notice(
                config,
                "This configures only its own project, so nothing is reported in "
                    + Words.names(folders, 5)
                    + ". To check a project below it, name its folder or give it an elm-fix.json."));
  }
}
