package dev.elmfix.fuzz;

import dev.elmfix.config.Catalogue;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.report.JsonReport;
import dev.elmfix.report.Patches;
import dev.elmfix.report.Results;
import dev.elmfix.report.Style;
import dev.elmfix.report.TextReport;
import dev.elmfix.source.FileText;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any bytes as an Elm file: the parser, every rule and the fixes must not throw. */
public final class ParserFuzzer {
  private static final String[] RULES = Catalogue.names().toArray(new String[0]);
  private static final String OUTLINE =
      Trees.application(List.of("elm/core", "elm/html", "elm/json"), List.of());

  private ParserFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = FileText.decode(input).content();
    var unused = Parallel.deep(() -> outputFor(text));
  }

  /** All that a user could be shown for a file. */
  private static String outputFor(String text) {
    Map<String, String> files =
        Map.of(
            "elm.json",
            OUTLINE,
            "elm-fix.json",
            "{\"entryPoints\": [\"Main\"]}",
            "src/Main.elm",
            text);
    Analysis analysis = Analyses.check(files, RULES);
    for (Finding finding : analysis.findings()) {
      if (finding.isCrash()) {
        throw new AssertionError(finding.message() + finding.details());
      }
    }
    Results results =
        new Results(
            analysis.findings(), analysis.notices(), analysis.codebase(), "", Optional.empty());
    return new TextReport(results, Style.PLAIN).body()
        + JsonReport.of(results)
        + Patches.of(Fixer.all(analysis, FixRequest.everything(true), FixApprover.NONE).changes());
  }
}
