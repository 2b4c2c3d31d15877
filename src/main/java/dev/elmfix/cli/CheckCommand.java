package dev.elmfix.cli;

import dev.elmfix.config.elmreview.Suppressions;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.project.ProjectFiles;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.report.Results;
import dev.elmfix.session.CheckedPaths;
import dev.elmfix.session.PathStyles;
import dev.elmfix.session.Watcher;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix check}. */
@Command(
    description = "Report all findings of every Elm project under a folder.",
    footer = {
      "",
      "Examples:",
      "  elm-fix check",
      "  elm-fix check --rules NoUnused.Exports --format json frontend"
    })
final class CheckCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "A folder, or the files to report on. The default is the project here or above.")
  private List<String> paths = new ArrayList<>();

  @Mixin private AnalysisOptions options = new AnalysisOptions();
  @Mixin private Output output = new Output();

  @Option(names = "--watch", description = "Check again whenever a file changes, until Ctrl-C.")
  private boolean watch;

  @Option(
      names = "--allow-empty",
      description = "Succeed if none of the files can be checked, as when all are generated.")
  private boolean allowEmpty;

  @Override
  public int run(Terminal terminal) {
    if (!watch) {
      return report(terminal, WorkArea.find(terminal, paths));
    }
    try (Watcher watcher = new Watcher()) {
      while (true) {
        WorkArea area = WorkArea.find(terminal, paths);
        // Watching starts before files are read, so that no change slips through.
        for (ProjectFiles project : ProjectLayout.discover(area.tree(), area.scope()).projects()) {
          area.tree().list(TreePaths.child(project.elmJson().directory(), Suppressions.FOLDER));
        }
        watcher.add(area.tree());
        terminal.print(terminal.outIsTerminal() ? "\033[H\033[2J" : "");
        try {
          report(terminal, area);
        } catch (InputException e) {
          terminal.tell("elm-fix: " + e.getMessage());
        }
        terminal.checkOutput();
        terminal.tell("Watching for changes. Ctrl-C stops.");
        watcher.awaitChange();
      }
    }
  }

  private int report(Terminal terminal, WorkArea area) {
    Results results = Progress.during(terminal, "Checking", () -> check(terminal, area));
    List<String> fix = new ArrayList<>(List.of("fix"));
    fix.addAll(options.arguments());
    fix.addAll(paths);
    return output.print(terminal, results, PathStyles.of(terminal, area), fix);
  }

  private Results check(Terminal terminal, WorkArea area) {
    Analysis analysis = area.check(options.engine(terminal, area));
    CheckedPaths checked = new CheckedPaths(area, analysis, false);
    if (!allowEmpty) {
      checked.requireAny(area.shownPaths(terminal));
    }
    return checked.results(analysis.findings(), analysis.notices(), Optional.empty());
  }

  @Override
  public void reportFailure(Terminal terminal, String message) {
    output.printFailure(terminal, message);
  }
}
