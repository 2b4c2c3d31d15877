package dev.elmfix.cli;

import dev.elmfix.report.Results;
import dev.elmfix.session.ComparedTrees;
import dev.elmfix.source.FolderTree;
import dev.elmfix.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix review}. */
@Command(
    description = "Report what a change caused: new findings, and the import graph's change.",
    footer = {
      "",
      "Examples:",
      "  elm-fix review --base main",
      "  elm-fix review --staged",
      "  elm-fix review --base old-folder --head new-folder"
    })
final class ReviewCommand implements Subcommand {
  @Option(
      names = "--base",
      paramLabel = "X",
      description = "A folder, or a revision whose merge base with the head is used.")
  private @Nullable String base;

  @Option(names = "--staged", description = "Compare what is staged in git with HEAD.")
  private boolean staged;

  @Option(
      names = "--head",
      paramLabel = "Y",
      description = "A folder or a revision. The default is the working tree.")
  private @Nullable String head;

  @Parameters(
      paramLabel = "PATH",
      description = "The folder of the repository, or the files, to report on.")
  private List<String> paths = new ArrayList<>();

  @Mixin private AnalysisOptions options = new AnalysisOptions();
  @Mixin private Output output = new Output();

  @Override
  public int run(Terminal terminal) {
    output.validate();
    try (ComparedTrees trees = trees(terminal)) {
      Results results =
          Progress.during(
              terminal,
              "Reviewing",
              () -> trees.results(terminal, options.engine(terminal, trees.area)));
      FixAdvice advice = results.hasFailures() && output.isText() ? advice(trees) : FixAdvice.NONE;
      return output.print(terminal, results, trees.pathStyles(terminal), advice);
    }
  }

  /** `fix` works on the working tree, so a head that is another revision is checked out first. */
  private FixAdvice advice(ComparedTrees trees) {
    boolean isRevision = head != null && !(trees.head instanceof FolderTree);
    List<String> checkOut = head != null && isRevision ? trees.commandToCheckOut(head) : List.of();
    String since = base == null ? "HEAD" : checkOut.isEmpty() ? base : trees.lastingName(base);
    List<String> arguments = new ArrayList<>(List.of("fix", "--base", since));
    arguments.addAll(options.arguments());
    arguments.addAll(head == null || isRevision ? paths : List.of(head));
    return new FixAdvice(checkOut, arguments);
  }

  private ComparedTrees trees(Terminal terminal) {
    if (staged) {
      if (base != null || head != null) {
        throw new InputException(
            "--staged compares the index with HEAD, so it cannot go with --base or --head.");
      }
      return ComparedTrees.staged(terminal, paths);
    }
    if (base == null) {
      throw new InputException(
          "Say what to compare with: `--base X` for a folder or a revision, or `--staged`.");
    }
    return new ComparedTrees(terminal, paths, base, Optional.ofNullable(head));
  }

  @Override
  public boolean isQuiet(Terminal terminal) {
    return output.isQuiet(terminal);
  }

  @Override
  public void reportFailure(Terminal terminal, String message) {
    output.printFailure(terminal, message);
  }
}
