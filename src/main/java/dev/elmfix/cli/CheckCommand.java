package dev.elmfix.cli;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.report.Results;
import dev.elmfix.session.CheckedPaths;
import dev.elmfix.session.ModuleEdits;
import dev.elmfix.session.PathStyles;
import dev.elmfix.session.Watcher;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
      "  elm-fix check --fix",
      "  elm-fix check --rules 'NoUnused.*' --statistics",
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

  @Option(names = "--fix", description = "Apply the safe fixes, and report what remains.")
  private boolean fix;

  @Option(names = "--unsafe", description = "When fixing, do as `elm-fix fix --unsafe` does.")
  private boolean unsafe;

  @Option(names = "--watch", description = "Check again whenever a file changes, until Ctrl-C.")
  private boolean watch;

  @Option(
      names = "--allow-empty",
      description = "Succeed if none of the files can be checked, as when all are generated.")
  private boolean allowEmpty;

  @Mixin private ElmReviewFlags elmReview = new ElmReviewFlags();

  /** Whether the command line names no command, as elm-review's does not. */
  private final boolean isImplied;

  /** The analysis of the files as they are, which `--watch` carries from one check to the next. */
  private @Nullable Analysis latest;

  CheckCommand(boolean isImplied) {
    this.isImplied = isImplied;
  }

  @Override
  public int run(Terminal terminal) {
    output.validate();
    if (unsafe && !fixes()) {
      throw new InputException("--unsafe is about fixes, so it needs --fix.");
    }
    for (String path : paths) {
      if (isImplied && Commands.NAMES.contains(path) && !Files.exists(terminal.resolve(path))) {
        throw new InputException("The command comes before its flags: `elm-fix " + path + " ...`.");
      }
    }
    return watch ? watch(terminal) : once(terminal, elmReview.area(terminal, paths));
  }

  private int watch(Terminal terminal) {
    try (Watcher watcher = new Watcher()) {
      WorkArea area = watched(terminal, watcher);
      while (true) {
        terminal.print(terminal.outIsTerminal() && output.isForPeople() ? "\033[H\033[2J" : "");
        try {
          once(terminal, area);
        } catch (InputException e) {
          output.printFailure(terminal, String.valueOf(e.getMessage()));
        }
        terminal.checkOutput();
        terminal.remark("Watching for changes. Ctrl-C stops.");
        latest = carriedOn(area, watcher.awaitChange()).orElse(null);
        if (latest == null) {
          area = watched(terminal, watcher);
        }
      }
    }
  }

  private WorkArea watched(Terminal terminal, Watcher watcher) {
    WorkArea area = elmReview.area(terminal, paths);
    watcher.addProjects(area);
    options.chosenConfig(terminal, area).ifPresent(config -> watcher.add(area, config));
    return area;
  }

  /** Empty if the next check must start afresh, as it must to read a report or a package again. */
  private Optional<Analysis> carriedOn(WorkArea area, Set<Path> touched) {
    Analysis before = latest;
    if (before == null
        || options.hasReport()
        || !ModuleEdits.missingPackages(before.workspace()).isEmpty()) {
      return Optional.empty();
    }
    return ModuleEdits.since(before.workspace(), area.root(), touched, Map.of()).map(before::after);
  }

  private boolean fixes() {
    return fix || elmReview.fixAll || elmReview.fixAllWithoutPrompt;
  }

  /** elm-review asks before it fixes, so its command line does too, where someone can answer. */
  private FixRun.Mode fixMode(Terminal terminal) {
    if (elmReview.fixAllWithoutPrompt || !terminal.canAnswer()) {
      return FixRun.Mode.APPLY;
    } else if (elmReview.fixAll) {
      return FixRun.Mode.ASK_ONCE;
    }
    return isImplied ? FixRun.Mode.ASK_FOR_EACH : FixRun.Mode.APPLY;
  }

  private int once(Terminal terminal, WorkArea area) {
    if (fixes()) {
      return new FixRun(terminal, options, output, fixMode(terminal), unsafe, false)
          .fixAll(area, allowEmpty);
    }
    Results results = Progress.during(terminal, "Checking", () -> check(terminal, area));
    List<String> arguments = new ArrayList<>(List.of("fix"));
    arguments.addAll(options.arguments());
    arguments.addAll(elmReview.paths(paths));
    return output.print(
        terminal, results, PathStyles.of(terminal, area), new FixAdvice(List.of(), arguments));
  }

  private Results check(Terminal terminal, WorkArea area) {
    Analysis analysis = latest != null ? latest : area.check(options.engine(terminal, area));
    latest = analysis;
    CheckedPaths checked = new CheckedPaths(area, analysis, false);
    if (!allowEmpty) {
      checked.requireAny(area.shownPaths(terminal));
    }
    return checked.results(analysis.findings(), analysis.notices(), Optional.empty());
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
