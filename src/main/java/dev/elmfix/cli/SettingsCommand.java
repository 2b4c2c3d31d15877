package dev.elmfix.cli;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.report.SettingsReport;
import dev.elmfix.report.ShownPaths;
import dev.elmfix.session.CheckedPaths;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix settings}. */
@Command(
    description = "Show the settings, projects, entry points and files in force, and why.",
    footer = {"", "Examples:", "  elm-fix settings", "  elm-fix settings src/Api/Generated.elm"})
final class SettingsCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "A folder, or the files to list, as for `check`.")
  private List<String> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private RulesCommand.Format format = RulesCommand.Format.TEXT;

  @Mixin private AnalysisOptions options = new AnalysisOptions();

  @Override
  public int run(Terminal terminal) {
    WorkArea area = WorkArea.find(terminal, paths);
    Analysis analysis =
        Progress.during(terminal, "Reading", () -> area.check(options.engine(terminal, area)));
    CheckedPaths checked = new CheckedPaths(area, analysis, true);
    ShownPaths shown = area.shownPaths(terminal);
    SettingsReport report =
        new SettingsReport(analysis, shown, area::includes, checked::whyUnchecked);
    terminal.print(
        format == RulesCommand.Format.JSON ? report.json() + "\n" : report.text(terminal.style()));
    terminal.tell(Lists.concat(analysis.notices(), checked.notices()), shown);
    return NOTHING_TO_REPORT;
  }
}
