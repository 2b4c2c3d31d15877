package dev.elmfix.github;

import dev.elmfix.project.BorrowedSources;
import dev.elmfix.source.FileText;
import dev.elmfix.source.FolderTree;
import dev.elmfix.source.SourceTree;
import dev.elmfix.support.Words;
import java.util.Optional;

/** The folder in which earlier steps of the job may have put the code that git does not hold. */
final class JobWorkspace {
  private static final String BRANCH = "ref: ";

  private JobWorkspace() {}

  /** What the workspace adds to a head, if anything. */
  static Optional<BorrowedSources> sources(Job job, SourceTree head, String headSha) {
    SourceTree folder = job.runner().workspace().map(FolderTree::new).orElse(null);
    if (folder == null || folder.list("").isEmpty()) {
      return Optional.empty();
    }
    BorrowedSources sources = new BorrowedSources(head, job.inputs().path(), folder);
    if (sources.fileCount() == 0) {
      return Optional.empty();
    }
    String files = Words.count((int) sources.fileCount(), "Elm file");
    // Code that was generated from another branch could make a used module look unused.
    Optional<String> checkout = checkedOutCommit(folder);
    if (checkout.isPresent()
        && !checkout.get().equals(headSha)
        && checkout.equals(job.runner().commitOutsidePullRequest())) {
      job.log()
          .warn(
              "Left out "
                  + files
                  + " of the workspace, because its checkout is not of the pull request. Give actions/checkout the pull request's head as `ref`.");
      return Optional.empty();
    }
    job.log().info("Read " + files + " that git does not hold from the workspace.");
    return Optional.of(sources);
  }

  private static Optional<String> checkedOutCommit(SourceTree folder) {
    return firstLine(folder, ".git/HEAD")
        .flatMap(
            head ->
                head.startsWith(BRANCH)
                    ? firstLine(folder, ".git/" + head.substring(BRANCH.length()))
                    : Optional.of(head));
  }

  private static Optional<String> firstLine(SourceTree folder, String path) {
    return folder.read(path).map(FileText::content).flatMap(text -> text.lines().findFirst());
  }
}
