package dev.elmfix.session;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.ConfigFiles;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.git.IgnoredFiles;
import dev.elmfix.git.LocalRepository;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.Workspace;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FolderTree;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where on disk a command works.
 *
 * @param tree the git work tree, or else the folder that holds the configuration and all sources
 * @param scope the folder of the tree whose projects are reported on
 * @param only the files and folders to report on; none means everything
 * @param skipsNested whether git repositories below the scope are left out of the report
 */
public record WorkArea(
    FolderTree tree, String scope, List<String> only, boolean isRepository, boolean skipsNested) {

  WorkArea(FolderTree tree, String scope, List<String> only, boolean isRepository) {
    this(tree, scope, only, isRepository, false);
  }

  /** The site for some paths, or for the working directory if there are none. */
  public static WorkArea find(Host host, List<String> paths) {
    Path here = host.realDirectory();
    List<Path> targets = new ArrayList<>();
    for (String path : paths) {
      targets.add(real(host.resolve(path), path));
    }
    boolean isOneFolder = targets.size() == 1 && Files.isDirectory(targets.get(0));
    Path start = isOneFolder ? targets.get(0) : commonFolder(here, targets);
    WorkArea area = at(host, start, true);
    if (!area.hasProject()) {
      area = area.above(host, start);
    }
    List<String> only = new ArrayList<>();
    for (Path target : targets) {
      only.add(NativePaths.below(area.root(), target));
    }
    return new WorkArea(
        area.tree,
        area.scope,
        only.equals(List.of(area.scope)) ? List.of() : only,
        area.isRepository);
  }

  /** The site whose scope is a folder. */
  static WorkArea at(Host host, Path folder, boolean mayBeRepository) {
    Optional<Path> repository = mayBeRepository ? LocalRepository.rootOf(folder) : Optional.empty();
    if (repository.isPresent()) {
      WorkArea area =
          new WorkArea(
              treeAt(host, repository.get()),
              NativePaths.below(repository.get(), folder),
              List.of(),
              true);
      if (!area.isIgnoredByGit()) {
        return area;
      }
    }
    FolderTree tree = treeAt(host, folder);
    Path root = mayBeRepository && repository.isEmpty() ? configuredFolder(folder) : folder;
    for (ProjectFiles project : ProjectLayout.discover(tree, "").projects()) {
      for (String written : project.unseen()) {
        String directory = TreePaths.resolve(project.elmJson().directory(), written);
        Path outside = NativePaths.resolve(folder, directory).normalize();
        while (directory.startsWith("..")
            && Files.isDirectory(outside)
            && !outside.startsWith(root)) {
          root = requireNonNull(root.getParent());
        }
      }
    }
    return new WorkArea(
        root.equals(folder) ? tree : treeAt(host, root),
        NativePaths.below(root, folder),
        List.of(),
        false);
  }

  static FolderTree treeAt(Host host, Path root) {
    Function<Path, Set<String>> askGit = folder -> IgnoredFiles.in(folder, host.environment());
    if (!Files.exists(root.resolve(".git"))) {
      return new FolderTree(root, askGit);
    }
    // Git takes as long to answer as the projects take to find.
    Supplier<Set<String>> ofRoot = Parallel.start(() -> askGit.apply(root));
    return new FolderTree(
        root, folder -> folder.equals(root) ? ofRoot.get() : askGit.apply(folder));
  }

  /** The nearest folder at or above one that has an elm-fix.json, else that one. */
  private static Path configuredFolder(Path folder) {
    for (Path here = folder; here != null; here = here.getParent()) {
      if (Files.exists(here.resolve(ConfigFiles.FILE_NAME))) {
        return here;
      }
    }
    return folder;
  }

  public Path root() {
    return tree.root();
  }

  /** The way from the tree's root to an absolute path, which may lie outside it. */
  public String pathOf(Path absolute) {
    return TreePaths.relative(PathStyles.whole(root()), PathStyles.whole(absolute.normalize()));
  }

  /** This area, reporting only on some files and folders that the user named. */
  public WorkArea narrowedTo(Host host, List<String> paths) {
    List<String> named =
        paths.stream().map(path -> pathOf(real(host.resolve(path), path))).toList();
    return new WorkArea(tree, scope, named, isRepository);
  }

  /** A crash that is not tied to one module may hide findings in any. */
  public boolean reportsOn(Finding finding) {
    return includes(finding.path()) || (finding.isCrash() && !finding.path().endsWith(".elm"));
  }

  /** The scope, on disk. */
  public Path folder() {
    return NativePaths.resolve(root(), scope);
  }

  /** The git repository below the tree's root that a file belongs to. */
  Optional<String> nestedRepositoryOf(String file) {
    return tree.repositoryOf(file).filter(folder -> !folder.isEmpty());
  }

  /** For a comparison with a revision, which knows nothing of other repositories' files. */
  WorkArea withoutNestedRepositories() {
    return new WorkArea(tree, scope, only, isRepository, true);
  }

  boolean skips(String file) {
    return skipsNested && nestedRepositoryOf(file).isPresent();
  }

  public boolean includes(String file) {
    return !skips(file) && (only.isEmpty() || TreePaths.isWithinAny(file, only));
  }

  /** Whether a project, even one that cannot be read, lies in the scope. */
  boolean hasProject() {
    if (tree.list(scope).containsKey(ElmJson.FILE_NAME)) {
      return true;
    }
    ProjectLayout layout = ProjectLayout.discover(tree, scope);
    return !layout.projects().isEmpty() || !layout.notices().isEmpty();
  }

  /** Checks the projects here, or stops the command if there are none. */
  public Analysis check(Engine engine) {
    Analysis analysis = engine.check(tree);
    requireProject(analysis.workspace());
    return analysis;
  }

  void requireProject(Workspace workspace) {
    if (workspace.projects().isEmpty()) {
      String message = "There is no Elm 0.19 project in " + folder() + ".";
      for (Notice notice : workspace.notices()) {
        message +=
            "\n" + TreePaths.relative(workspace.scope(), notice.path()) + ": " + notice.message();
      }
      throw new InputException(
          workspace.notices().isEmpty()
              ? message
                  + " A project is a folder with an elm.json. One that git ignores, or that is in node_modules, is checked only when named."
              : message);
    }
  }

  /** Paths as the user would type them in the working directory. */
  public ShownPaths shownPaths(Host host) {
    return PathStyles.of(host, this).fromWorkingDirectory();
  }

  /** Changes with the paths that `git apply` expects: from the repository, else from the scope. */
  public List<FileChange> forPatch(List<FileChange> changes) {
    if (isRepository
        || !changes.stream().allMatch(file -> TreePaths.isWithin(file.path(), scope))) {
      return changes;
    }
    return changes.stream()
        .map(
            file ->
                new FileChange(TreePaths.relative(scope, file.path()), file.before(), file.after()))
        .toList();
  }

  /** The nearest project above a folder or, for a folder that projects share, the repository. */
  private WorkArea above(Host host, Path start) {
    for (Path folder = start.getParent();
        folder != null && (!isRepository || folder.startsWith(root()));
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve(ElmJson.FILE_NAME))) {
        return at(host, folder, true);
      }
    }
    if (!isRepository) {
      return this;
    }
    for (ProjectFiles project : ProjectLayout.discover(tree, "").projects()) {
      if (project.entries().stream().anyMatch(entry -> TreePaths.isWithin(entry.path(), scope))) {
        return new WorkArea(tree, "", List.of(), true);
      }
    }
    return this;
  }

  private boolean isIgnoredByGit() {
    for (String path : TreePaths.withParents(scope)) {
      if (tree.isIgnored(path, true)) {
        return true;
      }
    }
    return false;
  }

  /** The working directory if it holds all targets, so that paths are shown as they were given. */
  private static Path commonFolder(Path here, List<Path> targets) {
    if (targets.isEmpty() || targets.stream().allMatch(target -> target.startsWith(here))) {
      return here;
    }
    Path common = targets.get(0);
    for (Path target : targets) {
      while (!target.startsWith(common) || !Files.isDirectory(common)) {
        common = requireNonNull(common.getParent());
      }
    }
    return common;
  }

  static Path real(Path path, String written) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw InputException.failedTo("open " + written, e);
    }
  }
}
