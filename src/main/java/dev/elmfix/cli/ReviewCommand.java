package dev.elmfix.cli;

import dev.elmfix.engine.Review;
import dev.elmfix.report.Results;
import dev.elmfix.rule.Finding;
import dev.elmfix.source.FolderTree;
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
      "  elm-fix review --base old-folder --head new-folder"
    })
final class ReviewCommand implements Subcommand {
  @Option(
      names = "--base",
      required = true,
      paramLabel = "X",
      description = "A folder, or a revision whose merge base with the head is used.")
  private String base = "";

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
    try (Sides sides = new Sides(terminal, paths, base, Optional.ofNullable(head))) {
      Results results = Progress.during(terminal, "Reviewing", () -> review(terminal, sides));
      List<String> fix = new ArrayList<>(List.of("fix", "--base", base));
      fix.addAll(options.arguments());
      fix.addAll(head != null && sides.head instanceof FolderTree ? List.of(head) : paths);
      return output.print(terminal, results, fix);
    }
  }

  private Results review(Terminal terminal, Sides sides) {
    Review review = sides.review(options.engine(terminal, sides.scope));
    List<Finding> findings = new ArrayList<>(review.findings());
    findings.removeIf(finding -> !sides.site.reportsOn(finding));
    return new Results(
        findings, review.notices(), review.head().codebase(), sides.scope, Optional.of(review));
  }

  @Override
  public void reportFailure(Terminal terminal, String message) {
    output.printFailure(terminal, message);
  }
}
