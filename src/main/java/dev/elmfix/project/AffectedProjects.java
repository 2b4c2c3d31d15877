package dev.elmfix.project;

import dev.elmfix.project.frameworks.DocExamples;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Lists;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells, without parsing anything, which projects a change cannot affect. */
public final class AffectedProjects {
  private static final Set<String> SETTINGS =
      Set.of(
          ".gitignore",
          ".gitattributes",
          "package.json",
          "postcss.config.js",
          "postcss.config.cjs");

  private final SourceTree base;
  private final SourceTree head;

  /** The links, submodules and files that the analysis reads, where they differ. */
  private final Set<String> changed = new HashSet<>();

  private AffectedProjects(SourceTree base, SourceTree head) {
    this.base = base;
    this.head = head;
  }

  /** Whether the analysis reads files of this name, besides Elm and Markdown. */
  public static boolean isSettingsFile(String path) {
    String name = TreePaths.name(path);
    return SETTINGS.contains(name) || (name.startsWith("elm") && name.endsWith(".json"));
  }

  /**
   * The paths of the elm.json files whose projects have the same findings on both sides.
   *
   * @param isAffectedAnyway more projects to count as affected
   */
  public static Set<String> unaffected(
      ProjectLayout base, ProjectLayout head, Predicate<ProjectFiles> isAffectedAnyway) {
    if (!base.broken().equals(head.broken())
        || !base.brokenProjectFolders().equals(head.brokenProjectFolders())) {
      return Set.of();
    }
    AffectedProjects change = new AffectedProjects(base.tree(), head.tree());
    change.compare("");
    List<ProjectFiles> all = Lists.concat(base.projects(), head.projects());
    Set<String> affected = new HashSet<>();
    Lists.groupBy(all, project -> project.elmJson().path())
        .forEach(
            (path, sides) -> {
              if (sides.size() < 2
                  || change.affects(sides.get(0), sides.get(1))
                  || isAffectedAnyway.test(sides.get(1))) {
                affected.add(path);
              }
            });
    Set<String> unaffected = new HashSet<>();
    for (List<String> group : ProjectGroups.of(all)) {
      if (Collections.disjoint(group, affected)) {
        unaffected.addAll(group);
      }
    }
    return unaffected;
  }

  private boolean affects(ProjectFiles before, ProjectFiles after) {
    if (!before.unseen().equals(after.unseen())
        || before.entries().size() != after.entries().size()) {
      return true;
    }
    Set<String> folders = new HashSet<>(List.of(after.elmJson().directory()));
    for (int index = 0; index < after.entries().size(); index++) {
      ProjectFiles.Entry entry = after.entries().get(index);
      if (!entry.isSameAs(before.entries().get(index))
          || entry.untracked()
          || changed.contains(entry.path())) {
        return true;
      }
      folders.add(TreePaths.parent(entry.path()));
    }
    boolean hasExamples = DocExamples.areConfigured(head, after.elmJson().directory());
    for (String path : changed) {
      String parent = TreePaths.parent(path);
      boolean isInside = folders.stream().anyMatch(folder -> TreePaths.isWithin(parent, folder));
      boolean isAbove = folders.stream().anyMatch(folder -> TreePaths.isWithin(folder, parent));
      if (path.endsWith(".md")
          ? isInside || hasExamples
          : !path.endsWith(".elm") && (isInside || (isAbove && isSettingsFile(path)))) {
        return true;
      }
    }
    return false;
  }

  private void compare(String directory) {
    SortedMap<String, SourceTree.Kind> before = base.list(directory);
    SortedMap<String, SourceTree.Kind> after = head.list(directory);
    Set<String> names = new HashSet<>(before.keySet());
    names.addAll(after.keySet());
    for (String name : names) {
      String path = TreePaths.child(directory, name);
      SourceTree.Kind kind = after.getOrDefault(name, before.get(name));
      if (kind == SourceTree.Kind.DIRECTORY && ProjectLayout.isSkipped(head, path)) {
        continue;
      }
      if (before.get(name) != after.get(name) ? isOfInterest(path, kind) : differs(path, kind)) {
        changed.add(path);
      }
      if (before.get(name) == SourceTree.Kind.DIRECTORY || kind == SourceTree.Kind.DIRECTORY) {
        compare(path);
      }
    }
  }

  private boolean differs(String path, SourceTree.@Nullable Kind kind) {
    if (kind == SourceTree.Kind.LINK) {
      // What a link points at has a path of its own, which need not be near any project.
      Optional<String> target = Links.follow(head, "", path);
      return !base.linkTarget(path).equals(head.linkTarget(path))
          || (target.isPresent()
              && isOfInterest(path, SourceTree.Kind.FILE)
              && contentDiffers(target.get()));
    }
    return kind == SourceTree.Kind.HIDDEN
        ? !base.submoduleCommit(path).equals(head.submoduleCommit(path))
        : kind == SourceTree.Kind.FILE && isOfInterest(path, kind) && contentDiffers(path);
  }

  private boolean contentDiffers(String path) {
    Optional<String> before = base.contentId(path);
    Optional<String> after = head.contentId(path);
    return (before.isPresent() && after.isPresent())
        ? !before.equals(after)
        : !base.read(path).map(FileText::content).equals(head.read(path).map(FileText::content));
  }

  private static boolean isOfInterest(String path, SourceTree.@Nullable Kind kind) {
    return kind == SourceTree.Kind.LINK
        || kind == SourceTree.Kind.HIDDEN
        || path.endsWith(".elm")
        || path.endsWith(".md")
        || path.endsWith("/Elm/Kernel")
        || isSettingsFile(path);
  }
}
