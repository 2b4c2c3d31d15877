package dev.elmfix.config;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.FileText;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A configuration that the user named. It is read as if it lay in the usual place, so its patterns
 * start at the project wherever it really is.
 *
 * @param tree a tree that holds it, which need not be the one that is analysed
 * @param path in that tree: a JSON file, or the folder of an elm-review configuration
 * @param location where that is, from the root of the analysed tree
 */
public record ChosenConfig(SourceTree tree, String path, String location) {
  private static final String REVIEW_FOLDER = "review";

  boolean isReviewFolder() {
    return tree.kind(path).equals(Optional.of(SourceTree.Kind.DIRECTORY));
  }

  /** The folder that it is the configuration of. */
  private String owner(ProjectLayout layout) {
    String parent = TreePaths.parent(location);
    boolean isAboveScope =
        TreePaths.name(location).equals(ConfigFiles.FILE_NAME)
            && TreePaths.isWithin(layout.scope(), parent);
    boolean isInOneOfSeveral =
        !isProject(layout, layout.scope())
            && TreePaths.isWithin(parent, layout.scope())
            && isProject(layout, parent);
    return isAboveScope || isInOneOfSeveral ? parent : layout.scope();
  }

  private static boolean isProject(ProjectLayout layout, String folder) {
    return layout.tree().list(folder).containsKey(ElmJson.FILE_NAME);
  }

  private String usualPlace(ProjectLayout layout) {
    return TreePaths.child(owner(layout), isReviewFolder() ? REVIEW_FOLDER : ConfigFiles.FILE_NAME);
  }

  /** A layout in which this is the configuration that is found. */
  ProjectLayout placedIn(ProjectLayout layout) {
    String owner = owner(layout);
    String original = TreePaths.child(owner, ReviewConfig.PATH);
    boolean isInForce =
        isReviewFolder()
            && location.equals(usualPlace(layout))
            && ConfigFiles.reviewConfigFor(layout.tree(), owner).equals(original);
    return isInForce ? layout : layout.over(new View(layout.tree(), owner, usualPlace(layout)));
  }

  /** A text that starts with a path of {@link #placedIn}, with the real path in its place. */
  String withRealPath(ProjectLayout layout, String text) {
    String usual = usualPlace(layout);
    return text.equals(usual) || text.startsWith(usual + "/") || text.startsWith(usual + ":")
        ? location + text.substring(usual.length())
        : text;
  }

  /** The analysed tree with this in its usual place, and no other elm-fix.json from there down. */
  private final class View implements SourceTree {
    private final SourceTree analysed;
    private final String owner;
    private final String place;

    View(SourceTree analysed, String owner, String place) {
      this.analysed = analysed;
      this.owner = owner;
      this.place = place;
    }

    private String inChosen(String file) {
      return path + file.substring(place.length());
    }

    @Override
    public SortedMap<String, Kind> list(String directory) {
      if (TreePaths.isWithin(directory, place)) {
        return tree.list(inChosen(directory));
      } else if (!TreePaths.isWithin(directory, owner)) {
        return analysed.list(directory);
      }
      SortedMap<String, Kind> entries = new TreeMap<>(analysed.list(directory));
      entries.remove(ConfigFiles.FILE_NAME);
      if (directory.equals(owner)) {
        entries.put(ConfigFiles.FILE_NAME, Kind.FILE);
        if (isReviewFolder()) {
          entries.put(REVIEW_FOLDER, Kind.DIRECTORY);
        }
      }
      return entries;
    }

    @Override
    public Optional<FileText> read(String file) {
      if (TreePaths.isWithin(file, place)) {
        return tree.read(inChosen(file));
      }
      // Otherwise an elm-fix.json further up would come before the ReviewConfig.elm.
      return file.equals(TreePaths.child(owner, ConfigFiles.FILE_NAME))
          ? Optional.of(FileText.of("{\"" + ConfigReader.USE_REVIEW_CONFIG + "\": true}"))
          : analysed.read(file);
    }

    @Override
    public Optional<String> linkTarget(String file) {
      return TreePaths.isWithin(file, place)
          ? tree.linkTarget(inChosen(file))
          : analysed.linkTarget(file);
    }
  }
}
