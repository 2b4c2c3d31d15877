package dev.elmfix.cli;

import dev.elmfix.report.ShownPaths;
import dev.elmfix.session.ComparedTrees;
import dev.elmfix.session.PathStyles;
import dev.elmfix.session.Undo;
import dev.elmfix.session.UndoStore;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix fix}. */
@Command(
    description = "Apply fixes until nothing is left to fix.",
    footer = {
      "",
      "Examples:",
      "  elm-fix fix --interactive",
      "  elm-fix fix --base main --commit",
      "  elm-fix fix --undo"
    })
final class FixCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "A folder, or the files whose findings to fix.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "X",
      description = "Fix only what is new since this folder or revision.")
  private @Nullable String base;

  @Option(names = "--commit", description = "Make one git commit per rule.")
  private boolean commit;

  @Option(
      names = {"-i", "--interactive"},
      description = "Show each fix and ask.")
  private boolean interactive;

  @Option(names = "--diff", description = "Print a patch for `git apply`, and change nothing.")
  private boolean diff;

  @Option(
      names = "--unsafe",
      description = "Also apply fixes that can change behaviour, or delete uncommitted work.")
  private boolean unsafe;

  @Option(names = "--undo", description = "Put back what the last fix here changed or deleted.")
  private boolean undo;

  @Option(names = "--allow-empty", description = "Succeed if none of the files can be checked.")
  private boolean allowEmpty;

  @Mixin private AnalysisOptions options = new AnalysisOptions();
  @Mixin private Output output = new Output();

  @Override
  public int run(Terminal terminal) {
    if (undo) {
      return undo(terminal);
    }
    if (diff && (commit || interactive)) {
      throw new InputException(
          "--diff changes nothing, so it cannot go with --commit or --interactive.");
    }
    output.validate();
    FixRun.Mode mode =
        diff ? FixRun.Mode.PRINT_PATCH : interactive ? FixRun.Mode.ASK_FOR_EACH : FixRun.Mode.APPLY;
    FixRun run = new FixRun(terminal, options, output, mode, unsafe, commit);
    if (base == null) {
      return run.fixAll(WorkArea.find(terminal, paths), allowEmpty);
    }
    try (ComparedTrees trees = new ComparedTrees(terminal, paths, base, Optional.empty())) {
      return run.fixIntroduced(trees, allowEmpty);
    }
  }

  private int undo(Terminal terminal) {
    if (base != null
        || commit
        || interactive
        || diff
        || unsafe
        || !options.arguments().isEmpty()
        || !output.isText()) {
      throw new InputException("--undo takes a folder, and no other flags.");
    }
    Path here = terminal.realDirectory();
    Undo done =
        Undo.ofLastFix(
            new UndoStore(terminal.environment()),
            WorkArea.find(terminal, paths).folder(),
            paths.isEmpty() ? Optional.of(here) : Optional.empty());
    ShownPaths shown = ShownPaths.from(PathStyles.whole(here));
    for (Path file : done.restored()) {
      terminal.printLine("Restored " + shown.of(PathStyles.whole(file)));
    }
    for (Undo.Refusal refusal : done.refused()) {
      terminal.tell(
          "Not restored: %s %s. Its old content is in %s"
              .formatted(
                  shown.of(PathStyles.whole(refusal.file())), refusal.reason(), refusal.copy()));
    }
    if (done.restored().isEmpty() && done.refused().isEmpty()) {
      terminal.print("The files are already as they were before the last fix.\n");
    } else if (done.hadCommits() && !done.restored().isEmpty()) {
      terminal.tell("The commits of that fix stay, so git shows these files as changed.");
    }
    return done.refused().isEmpty() ? NOTHING_TO_REPORT : FINDINGS;
  }

  @Override
  public boolean takesPaths(List<String> words) {
    paths.addAll(words);
    return true;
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
