package dev.elmfix.cli;

import dev.elmfix.engine.review.Review;
import dev.elmfix.report.ApiReport;
import dev.elmfix.session.ComparedTrees;
import dev.elmfix.support.InputException;
import dev.elmfix.types.api.ApiDiff;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elm-fix api}. */
@Command(
    description = "Print how a package's API changed, and its next version.",
    footer = {
      "",
      "Examples:",
      "  elm-fix api --base 2.1.0",
      "  elm-fix api --base main --format json"
    })
final class ApiCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--base",
      paramLabel = "X",
      required = true,
      description = "The folder or revision to compare with, such as the last release's tag.")
  private String base = "";

  @Option(
      names = "--head",
      paramLabel = "Y",
      description = "A folder or a revision in place of the working tree.")
  private @Nullable String head;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Mixin private ProjectOptions options = new ProjectOptions();

  @Override
  public int run(Terminal terminal) {
    try (ComparedTrees trees =
        new ComparedTrees(terminal, options.paths(), base, Optional.ofNullable(head))) {
      Review review = trees.review(options.engine(terminal, trees.area.scope()));
      List<ApiDiff> diffs = ApiDiff.between(review.base().codebase(), review.head().codebase());
      if (diffs.isEmpty()) {
        throw new InputException("There is no package here, and only a package has an API.");
      }
      for (ApiDiff diff : diffs) {
        if (!diff.unseen().isEmpty()) {
          throw new InputException(
              "The API of " + diff.name() + " cannot be compared. " + diff.unseen().get(0));
        }
      }
      terminal.print(
          format == Format.JSON
              ? ApiReport.json(diffs, trees.area.shownPaths(terminal)::of) + "\n"
              : ApiReport.text(diffs));
    }
    return NOTHING_TO_REPORT;
  }
}
