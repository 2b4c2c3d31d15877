package dev.elmfix.cli;

import dev.elmfix.config.Catalogue;
import dev.elmfix.report.RuleManual;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code elm-fix rules}. */
@Command(
    description = "List the built-in rules.",
    footer = {"", "Example:", "  elm-fix rules"})
final class RulesCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Override
  public int run(Terminal terminal) {
    terminal.print(
        format == Format.JSON
            ? RuleManual.json(Catalogue.all()) + "\n"
            : RuleManual.list(Catalogue.all(), terminal.style()));
    return NOTHING_TO_REPORT;
  }
}
