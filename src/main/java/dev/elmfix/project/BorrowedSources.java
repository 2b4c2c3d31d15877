package dev.elmfix.project;

import dev.elmfix.project.frameworks.Frameworks;
import dev.elmfix.source.FileText;
import dev.elmfix.source.GitPatterns;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.SourceTree.Kind;
import dev.elmfix.source.TreePaths;
import dev.elmfix.syntax.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The Elm files that a commit's projects need but git does not hold, as found in a folder where the
 * commit was built: generated code, submodules, node_modules. Nothing but Elm files, and the
 * folders and links that lead to them, is taken.
 */
public final class BorrowedSources {
  private final SourceTree head;
  private final SourceTree folder;
  private final GitPatterns ignores;
  private final Set<String> paths = new TreeSet<>();
  private final Set<String> walked = new HashSet<>();

  /** Looks in a folder for what the projects under a scope lack. */
  public BorrowedSources(SourceTree head, String scope, SourceTree folder) {
    this.head = head;
    this.folder = folder;
    ignores = GitPatterns.ignores(head);
    for (ProjectFiles project : ProjectLayout.discover(head, scope).projects()) {
      ElmJson elmJson = project.elmJson();
      Frameworks frameworks = new Frameworks(head, elmJson);
      Set<String> directories = new TreeSet<>(elmJson.sourceDirectories());
      if (project.unseen().contains("tests")) {
        directories.add("tests");
      }
      // A framework's output was built from the head, so it would be wrong for the base.
      directories.removeIf(frameworks::write);
      for (String written : directories) {
        follow(elmJson.directory(), written).ifPresent(this::takeSourceDirectory);
      }
    }
  }

  /** How many Elm files were found. */
  public long fileCount() {
    return paths.stream().filter(path -> folder.kind(path).orElseThrow() == Kind.FILE).count();
  }

  /** The head, or its base, with the files added. A submodule at another commit stays unseen. */
  public SourceTree addTo(SourceTree side) {
    List<String> fitting = new ArrayList<>(paths);
    fitting.removeIf(path -> !fits(side, path));
    return fitting.isEmpty() ? side : new BorrowedTree(side, folder, fitting);
  }

  private boolean fits(SourceTree side, String path) {
    return TreePaths.withParents(path).stream()
        .allMatch(step -> side.submoduleCommit(step).equals(head.submoduleCommit(step)));
  }

  private void takeSourceDirectory(String directory) {
    // A .gitkeep or a README does not make a folder any less missing.
    boolean takesAll =
        head.list(directory).keySet().stream().noneMatch(BorrowedSources::isModulePath);
    walk(
        directory,
        takesAll
            || TreePaths.withParents(directory).stream()
                .anyMatch(step -> ignores.matches(step, true)));
  }

  /**
   * Beside tracked files, only ignored ones and submodules are taken. Others may belong to another
   * commit, such as the test merge that is checked out by default.
   */
  private void walk(String directory, boolean takesAll) {
    if (!walked.add(takesAll + directory)) {
      return;
    }
    for (Map.Entry<String, Kind> child : folder.list(directory).entrySet()) {
      if (!isModulePath(child.getKey())) {
        continue;
      }
      String path = TreePaths.child(directory, child.getKey());
      Kind kind = child.getValue();
      Kind tracked = head.list(directory).get(child.getKey());
      boolean isWanted =
          takesAll || tracked == Kind.HIDDEN || ignores.matches(path, kind == Kind.DIRECTORY);
      if (tracked == Kind.LINK || (kind == Kind.LINK && isWanted && tracked == null)) {
        followEntry(directory, child.getKey());
      } else if (kind == Kind.DIRECTORY && tracked != Kind.FILE) {
        walk(path, isWanted);
      } else if (isWanted && tracked == null && (kind == Kind.HIDDEN || path.endsWith(".elm"))) {
        paths.add(path);
      }
    }
  }

  /** A link is kept even if it leads nowhere, so that the project shows the gap. */
  private void followEntry(String directory, String name) {
    String target = follow(directory, name).orElse(null);
    if (target == null) {
      return;
    }
    Kind kind = folder.kind(target).orElse(Kind.HIDDEN);
    if (kind == Kind.DIRECTORY) {
      takeSourceDirectory(target);
    } else if (kind == Kind.FILE && target.endsWith(".elm") && head.kind(target).isEmpty()) {
      paths.add(target);
    }
  }

  private Optional<String> follow(String directory, String relative) {
    return Links.follow(new Both(), directory, relative);
  }

  private static boolean isModulePath(String name) {
    String segment = name.endsWith(".elm") ? name.substring(0, name.lastIndexOf('.')) : name;
    return !segment.contains(".") && Characters.isModuleName(segment);
  }

  /** The head over the folder, for following links. The folder's links that it meets are taken. */
  private final class Both implements SourceTree {
    @Override
    public SortedMap<String, Kind> list(String directory) {
      SortedMap<String, Kind> entries = new TreeMap<>(folder.list(directory));
      entries.remove(".git");
      entries.putAll(head.list(directory));
      return entries;
    }

    @Override
    public Optional<FileText> read(String path) {
      return Optional.empty();
    }

    @Override
    public Optional<String> linkTarget(String path) {
      if (head.kind(path).isPresent()) {
        return head.linkTarget(path);
      }
      paths.add(path);
      return folder.linkTarget(path);
    }
  }
}
