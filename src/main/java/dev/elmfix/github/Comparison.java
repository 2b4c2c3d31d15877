package dev.elmfix.github;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.review.Review;
import dev.elmfix.git.CommitTree;
import dev.elmfix.github.actions.Inputs;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.fetch.RemoteRepository;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.OverlayTree;
import dev.elmfix.source.SourceTree;
import dev.elmfix.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A head commit and its merge base, fetched and ready for the engine. */
final class Comparison {
  private final Job job;
  private final String baseSha;
  private final String headSha;
  private final CommitTree head;
  private final CommitTree base;

  private final Packages packages;
  private @Nullable Trees trees;
  private @Nullable Review configured;

  /** Both sides, with the code that the workspace adds. */
  private record Trees(SourceTree base, SourceTree head) {}

  Comparison(Job job, String baseSha, String headSha) {
    this.job = job;
    this.baseSha = baseSha;
    this.headSha = headSha;
    RemoteRepository remote = job.remote().get();
    remote.fetch(baseSha, headSha);
    head = new CommitTree(remote, headSha);
    base = head.at(baseSha);
    String path = job.inputs().path();
    if (!isFolder(head, path) && !isFolder(base, path)) {
      throw new InputException(
          "The input `path` is `" + path + "`, but the repository has no such folder.");
    }

    packages = Packages.from(job.runner().environment(), false);
  }

  /** A pull request at one of its heads. Its base's recorded commit can lag behind the branch. */
  static Comparison of(Job job, PullRequest pull, String headSha) {
    return new Comparison(
        job, MergeBases.find(job, pull.baseBranch(), pull.baseSha(), headSha), headSha);
  }

  String headSha() {
    return headSha;
  }

  /**
   * Whether the change touches nothing that Elm code can depend on. No module is fetched to tell.
   */
  boolean leavesElmUntouched() {
    return ElmInputs.areUntouched(base, head, job.inputs());
  }

  /** The line that makes a command's fixes in the root of a checkout of the head. */
  String terminalCommand(Command.ApplyFixes command) {
    String path = job.inputs().path();
    List<String> rules = command.rules().isEmpty() ? job.inputs().rules() : command.rules();
    return "elm-fix fix"
        + (path.isEmpty() ? "" : " " + shellWord(path.startsWith("-") ? "./" + path : path))
        + (command.includesOld() ? "" : " --base " + baseSha)
        + (rules.isEmpty() ? "" : " --rules " + shellWord(String.join(",", rules)))
        + (command.isUnsafe() ? " --unsafe" : "");
  }

  private static String shellWord(String word) {
    return word.matches("[\\w./,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  boolean isExecutable(String path) {
    return head.entry(path).filter(entry -> entry.mode().equals("100755")).isPresent();
  }

  /** The review under the job's own rules. */
  Review review() {
    if (configured == null) {
      configured = run(job.inputs().rules(), trees().head(), false);
    }
    return configured;
  }

  /** The review that a command fixes from. Old findings can be in any project. */
  Review review(Command.ApplyFixes command) {
    List<String> rules = command.rules().isEmpty() ? job.inputs().rules() : command.rules();
    return command.rules().isEmpty() && !command.includesOld()
        ? review()
        : run(rules, trees().head(), command.includesOld());
  }

  /** The review under the job's own rules, once some configuration files are changed. */
  Review reviewWithSettings(List<FileChange> changes) {
    return run(job.inputs().rules(), OverlayTree.of(trees().head(), changes), false);
  }

  private Review run(List<String> rules, SourceTree headTree, boolean readsAll) {
    Inputs inputs = job.inputs();
    Options options =
        new Options(
            inputs.path(),
            rules.isEmpty() ? Optional.empty() : Optional.of(rules),
            inputs.headReport().map(this::report),
            inputs.baseReport().map(this::report));
    Review review =
        new Engine(packages, options)
            .reviewAffected(
                trees()::base,
                headTree,
                project -> readsAll || ElmInputs.mayDependOn(head, project, Set.of()));
    if (!inputs.path().isEmpty() && !hasProject(review.head()) && !hasProject(review.base())) {
      // "All clear" would be a lie for a folder such as `src`, whose project lies above it.
      throw new InputException(
          "The input `path` is `"
              + inputs.path()
              + "`, but no elm.json lies at or below it. Name the project's folder.");
    }
    return review;
  }

  private Trees trees() {
    if (trees == null) {
      List<String> blobs = new ArrayList<>();
      for (CommitTree side : List.of(base, head)) {
        blobs.addAll(side.blobsOf(ElmInputs.usualFiles(side, Optional.of(job.inputs().path()))));
      }
      job.remote().get().prefetch(blobs);
      trees =
          JobWorkspace.sources(job, head, headSha)
              .map(sources -> new Trees(sources.addTo(base), sources.addTo(head)))
              .orElse(new Trees(base, head));
    }
    return trees;
  }

  private static boolean hasProject(Analysis side) {
    return !side.workspace().projects().isEmpty()
        || !side.workspace().layout().leftAlone().isEmpty()
        || !side.workspace().notices().isEmpty();
  }

  private Options.Report report(String path) {
    return new Options.Report(path, job.runner().read(path, "the elm-review report"));
  }

  private static boolean isFolder(CommitTree tree, String path) {
    return tree.kind(path).orElse(SourceTree.Kind.FILE) == SourceTree.Kind.DIRECTORY;
  }
}
