package dev.elmfix.cli;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ParkedModules;
import dev.elmfix.report.Results;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.session.CheckedPaths;
import dev.elmfix.session.DiskProtection;
import dev.elmfix.session.FixWriter;
import dev.elmfix.session.PathStyles;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix modules}. */
@Command(
    description = "List the unused modules, and delete them or set them aside.",
    footer = {
      "",
      "Examples:",
      "  elm-fix modules",
      "  elm-fix modules --rename && elm make src/Main.elm || elm-fix modules --restore"
    })
final class ModulesCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A folder. The default is the project here or above.")
  private List<String> paths = new ArrayList<>();

  @Option(names = "--delete", description = "Delete them.")
  private boolean delete;

  @Option(
      names = {"-i", "--interactive"},
      description = "With --delete: ask for each.")
  private boolean interactive;

  @Option(
      names = "--rename",
      description = "Put ~ before each file name, to try the build without them.")
  private boolean rename;

  @Option(names = "--restore", description = "Undo --rename.")
  private boolean restore;

  @Mixin private PackageOptions network = new PackageOptions();

  @Mixin private Output output = new Output();

  @Override
  public int run(Terminal terminal) {
    if (Stream.of(delete, rename, restore).filter(flag -> flag).count() > 1
        || (interactive && !delete)) {
      throw new InputException(
          "Choose one of --delete, --rename and --restore; --interactive goes with --delete.");
    }
    output.validate();
    WorkArea area = WorkArea.find(terminal, paths);
    Engine engine =
        new Engine(
            network.packages(terminal),
            Options.of(area.scope(), Optional.of(List.of(UnusedModules.NAME))).naming(area.only()));
    Analysis analysis = Progress.during(terminal, "Checking", () -> area.check(engine));
    ShownPaths shown = area.shownPaths(terminal);
    if (restore) {
      return move(
          terminal,
          area,
          ParkedModules.find(analysis.workspace().layout()).stream()
              .filter(area::includes)
              .toList(),
          ParkedModules::restored,
          "Restored");
    }

    new CheckedPaths(area, analysis, false).requireAny(shown);
    List<Notice> notices = new ArrayList<>(analysis.notices());
    List<Finding> unused = new ArrayList<>();
    for (Finding finding : analysis.findings()) {
      if (finding.isCrash()) {
        throw new InputException(finding.message() + ". " + String.join(" ", finding.details()));
      } else if (!finding.rule().equals(UnusedModules.NAME)) {
        notices.add(
            new Notice(
                finding.path(),
                finding.message()
                    + " (line "
                    + finding.place().line()
                    + "). All that it imports counts as used."));
      } else if (area.reportsOn(finding)) {
        unused.add(finding);
      }
    }
    if (!delete && !rename && !output.isText()) {
      return output.print(
          terminal,
          new Results(unused, notices, analysis.codebase(), area.scope(), Optional.empty()),
          PathStyles.of(terminal, area),
          FixAdvice.NONE);
    }
    terminal.tell(notices, shown);
    if (delete || rename) {
      return remove(terminal, area, analysis);
    }
    unused.forEach(finding -> terminal.printLine(shown.of(finding.path())));
    terminal.remark(
        unused.isEmpty()
            ? "No unused modules."
            : Words.count(unused.size(), "unused module")
                + ". --delete removes them, and --rename sets them aside.");
    return output.status(!unused.isEmpty(), unused);
  }

  @Override
  public boolean isQuiet(Terminal terminal) {
    return output.isQuiet(terminal);
  }

  private int remove(Terminal terminal, WorkArea area, Analysis analysis) {
    // The user asked for these deletions, so uncommitted files may go too.
    DiskProtection protection = new DiskProtection(area, terminal.environment(), false, true);
    FixRequest request =
        new FixRequest(false, UnusedModules.NAME::equals, area::reportsOn, protection);

    ShownPaths shown = area.shownPaths(terminal);
    int status = NOTHING_TO_REPORT;
    try (FixWriter disk = new FixWriter(terminal, area, protection, false)) {
      FixPlan plan =
          Fixer.all(
              analysis,
              request,
              interactive
                  ? new InteractiveApprover(
                      terminal, terminal.out(), analysis.codebase(), shown, disk)
                  : FixApprover.NONE);
      List<String> files = plan.changes().stream().map(FileChange::path).toList();
      if (rename) {
        status = move(terminal, area, files, ParkedModules::parked, "Renamed");
      } else {
        disk.write(interactive ? List.of() : plan.changes());
        files.forEach(path -> terminal.printLine("Deleted " + shown.of(path)));
      }
      for (FixPlan.Unfixed left : plan.remaining()) {
        String why =
            left.reason() == FixPlan.Reason.NO_FIX
                ? "`ignoreFixes` covers it, or a link points at it."
                : left.explanation();
        terminal.tell(("Kept " + shown.of(left.finding().path()) + ". " + why).strip());
        status = FINDINGS;
      }
    }
    return status;
  }

  private static int move(
      Terminal terminal,
      WorkArea area,
      List<String> files,
      UnaryOperator<String> target,
      String verb) {
    ShownPaths shown = area.shownPaths(terminal);
    int status = NOTHING_TO_REPORT;
    for (String path : files) {
      String to = target.apply(path);
      if (new FolderWriter(area.root()).move(path, to)) {
        terminal.printLine(verb + " " + shown.of(path) + " to " + shown.of(to));
      } else {
        terminal.tell("Kept " + shown.of(path) + ", because " + shown.of(to) + " exists.");
        status = FINDINGS;
      }
    }
    if (files.isEmpty()) {
      terminal.tell("There is nothing to rename.");
    }
    return status;
  }
}
