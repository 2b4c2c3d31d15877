package dev.elmfix.git;

import dev.elmfix.source.SourceTree;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The git repository that a terminal command runs in. */
public final class LocalRepository implements AutoCloseable {
  private static final String BRANCHES = "refs/heads/";

  private final Git git;
  private final LocalObjects objects;

  public LocalRepository(Path root, Map<String, String> environment) {
    git = new Git(root, environment);
    objects = new LocalObjects(git);
  }

  /** The top of the work tree that holds a folder; in a worktree, {@code .git} is a file. */
  public static Optional<Path> rootOf(Path folder) {
    for (Path here = folder; here != null; here = here.getParent()) {
      Path marker = here.resolve(".git");
      if (Files.isRegularFile(marker) || Files.exists(marker.resolve("HEAD"))) {
        return Optional.of(here);
      }
    }
    return Optional.empty();
  }

  public CommitTree tree(String commit) {
    return new CommitTree(objects, commit);
  }

  /** A commit whose files are taken from the working tree where git knows them to be the same. */
  public CommitTree tree(String commit, SourceTree workingTree) {
    Set<String> changed =
        new HashSet<>(
            git.rows("diff-index", "--name-only", "-z", "--ignore-submodules", commit, "--"));
    return new CommitTree(
        objects,
        commit,
        path -> changed.contains(path) ? Optional.empty() : workingTree.read(path));
  }

  /** What is staged: the index that {@code GIT_INDEX_FILE} names, or else the usual one. */
  public CommitTree index() {
    String parent =
        has("HEAD") ? resolve("HEAD") : git.output("hash-object", "-t", "tree", "--stdin").strip();
    return new CommitTree(new StagedObjects(git, objects), parent);
  }

  /** A commit that shares with another tree of this repository the files that are the same. */
  public CommitTree treeBeside(String commit, CommitTree other) {
    CommitTree whole = tree(commit);
    return new CommitTree(
        objects,
        commit,
        path -> whole.entry(path).equals(other.entry(path)) ? other.read(path) : Optional.empty());
  }

  /** The hash of the commit that a revision names. */
  public String resolve(String revision) {
    Git.Result result = lookUp(revision);
    if (result.succeeded()) {
      return result.out().strip();
    }
    throw new InputException(
        "`"
            + revision
            + "` is neither a folder nor a revision of this repository."
            + (isShallow()
                ? " This is a shallow clone: run `git fetch --unshallow`, and for a branch that it lacks `git fetch origin BRANCH:BRANCH`."
                : result.errors().isEmpty()
                    ? " If it is a remote branch, run `git fetch` first."
                    : " " + result.errors()));
  }

  /** The commit at which two revisions parted. */
  public String mergeBase(String base, String head) {
    Git.Result result = git.run("", "merge-base", "--end-of-options", base, head);
    if (result.succeeded()) {
      return result.out().strip();
    }
    var unused = List.of(resolve(base), resolve(head));
    throw new InputException(
        "`"
            + base
            + "` and `"
            + head
            + "` have no commit in common"
            + (isShallow()
                ? " in this shallow clone. Run `git fetch --unshallow` to get their history."
                : "."));
  }

  /** The command that checks a revision out, on a branch if it has one; none if that is done. */
  public List<String> commandToCheckOut(String revision) {
    String ref = fullName(revision);
    if (ref.startsWith(BRANCHES)) {
      return ref.equals(fullName("HEAD"))
          ? List.of()
          : List.of("git", "switch", ref.substring(BRANCHES.length()));
    }
    String commit = resolve(revision);
    if (has("HEAD") && commit.equals(resolve("HEAD"))) {
      return List.of();
    }
    String branch = ref.startsWith("refs/remotes/") ? ref.split("/", 4)[3] : "";
    if (!branch.isEmpty() && !has(BRANCHES + branch)) {
      return List.of("git", "switch", "--track", ref.substring("refs/remotes/".length()));
    }
    return !branch.isEmpty() && commit.equals(resolve(BRANCHES + branch))
        ? List.of("git", "switch", branch)
        : List.of("git", "switch", "--detach", revision);
  }

  /** The name of the ref that a revision is, or the empty string. */
  private String fullName(String revision) {
    return git.run(
            "",
            "rev-parse",
            "--verify",
            "--quiet",
            "--symbolic-full-name",
            "--end-of-options",
            revision)
        .out()
        .strip();
  }

  public boolean has(String revision) {
    return lookUp(revision).succeeded();
  }

  private Git.Result lookUp(String revision) {
    return git.run(
        "", "rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}");
  }

  private boolean isShallow() {
    return git.run("", "rev-parse", "--is-shallow-repository").out().strip().equals("true");
  }

  /** The files that differ from HEAD, staged or not, and those that git does not track. */
  public Set<String> uncommittedFiles() {
    Set<String> paths = new HashSet<>();
    for (String row :
        git.rows("status", "--porcelain", "-z", "--no-renames", "--untracked-files=all")) {
      paths.add(row.substring("XY ".length()));
    }
    return paths;
  }

  /** The files that are on disk just as HEAD has them, so that git could restore them. */
  public Set<String> committedFiles() {
    Set<String> paths = new HashSet<>();
    for (String row : git.rows("ls-files", "-v", "-z")) {
      // Other letters mark files whose edits git was told to overlook.
      if (row.startsWith("H ")) {
        paths.add(row.substring("H ".length()));
      }
    }
    paths.removeAll(uncommittedFiles());
    return paths;
  }

  /** Refuses, before anything is written, if git could not commit. */
  public void checkCanCommit() {
    if (!git.run("", "var", "GIT_COMMITTER_IDENT").succeeded()) {
      throw new InputException(
          "git does not know who you are. Set `user.name` and `user.email` with `git config`.");
    }
    for (String operation : List.of("MERGE_HEAD", "CHERRY_PICK_HEAD")) {
      if (git.run("", "rev-parse", "--quiet", "--verify", operation).succeeded()) {
        throw new InputException(
            "A merge or cherry-pick is under way. Finish it first, or leave out --commit.");
      }
    }
  }

  /** Commits some files as they are on disk, and no other staged ones. Gives a short hash. */
  public String commit(List<String> paths, String message) {
    StringBuilder pathspecs = new StringBuilder();
    for (String path : paths) {
      pathspecs.append(":(literal)").append(path).append('\0');
    }
    try {
      // An argument would be garbled under the C locale, and the paths take the standard input.
      Path file = Files.writeString(Files.createTempFile("elm-fix-", ".txt"), message);
      try {
        Git.Result result =
            git.run(
                pathspecs.toString(),
                "commit",
                "--quiet",
                "--only",
                "--file=" + file,
                "--pathspec-from-file=-",
                "--pathspec-file-nul");
        if (!result.succeeded()) {
          throw new InputException(
              "git refused the commit `"
                  + message.lines().findFirst().orElse("")
                  + "`. Its fixes are in the working tree, uncommitted.\n"
                  + (result.out() + result.errors()).strip());
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw InputException.failedTo("write the commit message", e);
    }
    return git.output("rev-parse", "--short", "HEAD").strip();
  }

  @Override
  public void close() {
    objects.close();
  }
}
