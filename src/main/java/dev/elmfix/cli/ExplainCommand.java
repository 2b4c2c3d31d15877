package dev.elmfix.cli;

import dev.elmfix.config.Catalogue;
import dev.elmfix.config.Configuration;
import dev.elmfix.config.RuleEntry;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.report.RuleManual;
import dev.elmfix.report.TextReport;
import dev.elmfix.session.WorkArea;
import dev.elmfix.support.InputException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code elm-fix explain}. */
@Command(
    description = "Show what a rule finds, why, and how it fixes it.",
    footer = {"", "Example:", "  elm-fix explain NoUnused.Exports"})
final class ExplainCommand implements Subcommand {
  @Parameters(
      paramLabel = "RULE",
      description = "A built-in rule, or a rewrite of the project here.")
  private String name = "";

  @Override
  public int run(Terminal terminal) {
    if (name.equals(Finding.BROKEN_FILE)) {
      terminal.print(
          TextReport.wrap(
              "ParsingError is no rule, and cannot be turned off. It marks a file that cannot be read as Elm 0.19 in UTF-8, or that is past a limit. All that the file imports counts as used. In a review it also marks an elm.json that the change broke, whose project is then not checked. To leave such a file out, add it to `ignore` in elm-fix.json.",
              ""));
      return NOTHING_TO_REPORT;
    }
    if (name.equals(Finding.CRASH)) {
      terminal.print(
          TextReport.wrap(
              "RuleCrash is no rule. It marks a bug in elm-fix that stopped the rule that it names.",
              ""));
      return NOTHING_TO_REPORT;
    }
    terminal.print(
        RuleManual.explanation(
            Catalogue.named(name).orElseGet(() -> ownRule(terminal)), terminal.style()));
    return NOTHING_TO_REPORT;
  }

  private Rule ownRule(Terminal terminal) {
    WorkArea area = WorkArea.find(terminal, List.of());
    return new Configuration(
            ProjectLayout.discover(area.tree(), area.scope()),
            Optional.of(List.of(name)),
            List.of(),
            List.of())
        .entries().stream()
            .map(RuleEntry::rule)
            .filter(rule -> rule.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "`" + name + "` is a set of rules. `elm-fix rules` lists them."));
  }
}
