package dev.elmfix.session;

import static java.util.Objects.requireNonNull;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.review.Review;
import dev.elmfix.git.CommitTree;
import dev.elmfix.git.LocalRepository;
import dev.elmfix.project.Workspace;
import dev.elmfix.report.Results;
import dev.elmfix.source.EmptyTree;
import dev.elmfix.source.NativePaths;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.SubTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The two trees that {@code --base} and {@code --head} name, each a folder or a revision. */
public final class ComparedTrees implements AutoCloseable {

  private @Nullable LocalRepository repository;

  /** Where the head is on disk; if the head is a revision, where the repository is. */
  public final WorkArea area;

  public final SourceTree head;

  /** It is looked up in the background, while the head is analysed. */
  private final Supplier<SourceTree> base;

  /** Where the base is on disk, if it is a folder. */
  private Optional<Path> baseRoot = Optional.empty();

  /** HEAD and the index. */
  public static ComparedTrees staged(Host host, List<String> paths) {
    WorkArea area = WorkArea.find(host, paths);
    if (!area.isRepository()) {
      throw new InputException(
          "--staged needs a git repository, and none tracks " + area.folder() + ".");
    }
    return new ComparedTrees(area, new LocalRepository(area.root(), host.environment()));
  }

  private ComparedTrees(WorkArea area, LocalRepository git) {
    this.area = area;
    repository = git;
    CommitTree index = git.index();
    head = index;
    base =
        Parallel.<SourceTree>start(
            () -> git.has("HEAD") ? git.treeBeside(git.resolve("HEAD"), index) : new EmptyTree());
  }

  public ComparedTrees(Host host, List<String> paths, String baseName, Optional<String> headName) {
    Optional<Path> baseFolder = folder(host, baseName);
    Optional<Path> named = headName.isPresent() ? folder(host, headName.get()) : Optional.empty();
    // Against a revision, a folder of this repository is simply that part of the working tree.
    boolean isPartOfWorkingTree =
        baseFolder.isEmpty()
            && named.isPresent()
            && LocalRepository.rootOf(named.get())
                .equals(LocalRepository.rootOf(host.realDirectory()))
            && WorkArea.at(host, named.get(), true).isRepository();
    Optional<Path> headFolder = isPartOfWorkingTree ? Optional.empty() : named;
    WorkArea here =
        headFolder.isPresent() && baseFolder.isPresent()
            ? WorkArea.at(host, headFolder.get(), false)
            : WorkArea.find(
                host,
                isPartOfWorkingTree && paths.isEmpty() ? List.of(headName.orElseThrow()) : paths);
    Optional<String> headRevision = named.isPresent() ? Optional.empty() : headName;
    if (baseFolder.isEmpty() || headRevision.isPresent()) {
      if (!here.isRepository()) {
        String name = baseFolder.isEmpty() ? baseName : headRevision.orElseThrow();
        throw new InputException(
            "`"
                + name
                + "` is not a folder, and there is no git repository here that could have it as a revision.");
      }
      repository = new LocalRepository(here.root(), host.environment());
    }
    LocalRepository git = repository;
    SourceTree wholeHead =
        git != null && headRevision.isPresent()
            ? git.tree(git.resolve(headRevision.get()))
            : here.tree();
    if (git != null && baseFolder.isEmpty() && headFolder.isEmpty()) {
      area = here.withoutNestedRepositories();
      head = wholeHead;
      base = Parallel.start(() -> mergeBase(git, baseName, headRevision.orElse("HEAD"), wholeHead));
      return;
    }
    Optional<WorkArea> other = baseFolder.map(folder -> WorkArea.at(host, folder, false));
    if (other.isPresent() && other.get().scope().equals(here.scope())) {
      area = here;
      head = wholeHead;
      base = other.get()::tree;
      baseRoot = Optional.of(other.get().root());
      return;
    }
    // The project is at a different path in each tree, so only its folders are compared.
    Path folder = headFolder.orElse(NativePaths.resolve(here.root(), here.scope()));
    area =
        new WorkArea(
            WorkArea.treeAt(host, folder),
            "",
            here.only().stream().map(path -> TreePaths.relative(here.scope(), path)).toList(),
            false);
    baseRoot = baseFolder;
    head = headRevision.isPresent() ? new SubTree(wholeHead, here.scope()) : area.tree();
    base =
        () ->
            baseFolder.isPresent()
                ? WorkArea.treeAt(host, baseFolder.get())
                : new SubTree(requireNonNull(git).tree(git.resolve(baseName)), here.scope());
  }

  private static SourceTree mergeBase(
      LocalRepository git, String base, String head, SourceTree headTree) {
    if (base.equals("HEAD") && !git.has(base)) {
      return new EmptyTree();
    }
    String commit = git.mergeBase(base, head);
    return headTree instanceof CommitTree tree ? tree.at(commit) : git.tree(commit, headTree);
  }

  /** A name such as `docs` can be a branch and a folder. The folder wins if it has a project. */
  private static Optional<Path> folder(Host host, String name) {
    Path path = host.resolve(name);
    if (name.isEmpty() || !Files.isDirectory(path)) {
      return Optional.empty();
    }
    Path real = WorkArea.real(path, name);
    Optional<Path> root = LocalRepository.rootOf(host.directory());
    if (root.isPresent() && !WorkArea.at(host, real, false).hasProject()) {
      try (LocalRepository git = new LocalRepository(root.get(), host.environment())) {
        return git.has(name) ? Optional.empty() : Optional.of(real);
      }
    }
    return Optional.of(real);
  }

  /** The git command that makes a revision the working tree; none if it is that already. */
  public List<String> commandToCheckOut(String revision) {
    return repository == null ? List.of() : repository.commandToCheckOut(revision);
  }

  /** A name for a folder or revision that means the same after another branch is checked out. */
  public String lastingName(String name) {
    boolean followsHead = name.matches("(HEAD|@)(\\W.*)?");
    return followsHead && repository != null && baseRoot.isEmpty()
        ? repository.resolve(name)
        : name;
  }

  public PathStyles pathStyles(Host host) {
    return PathStyles.of(host, area).withBaseAt(baseRoot.orElse(area.root()));
  }

  /** Stops the command if no rule looked at the head, unless the change removed all there was. */
  public void requireCoverage(Host host, Review review) {
    if (!review.head().workspace().modules().isEmpty()
        || review.base().workspace().modules().isEmpty()) {
      new CheckedPaths(area, review.head(), true)
          .requireAny(pathStyles(host).fromWorkingDirectory());
    }
  }

  /** Compares the sides, in the projects that the change can affect. */
  public Review review(Engine engine) {
    return requireProject(engine.reviewAffected(base, head, project -> false));
  }

  /** Compares all the projects of both sides. */
  public Review reviewAll(Engine engine) {
    Analysis analysis = engine.check(head);
    return requireProject(engine.review(base.get(), analysis));
  }

  private Review requireProject(Review review) {
    Workspace workspace = review.head().workspace();
    if (workspace.layout().leftAlone().isEmpty()
        && (review.base().workspace().projects().isEmpty() || !workspace.notices().isEmpty())) {
      area.requireProject(workspace);
    }
    return review;
  }

  /** What the change caused in the work area. */
  public Results results(Host host, Engine engine) {
    Review review = review(engine);
    if (review.findings().stream().noneMatch(area::reportsOn)) {
      requireCoverage(host, review);
    }
    return new CheckedPaths(area, review.head(), true)
        .results(review.findings(), review.notices(), Optional.of(review));
  }

  @Override
  public void close() {
    if (repository != null) {
      repository.close();
    }
  }
}
