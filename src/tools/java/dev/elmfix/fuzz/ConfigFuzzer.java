package dev.elmfix.fuzz;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.source.FileText;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any bytes as each file that configures a run: only an {@link InputException} may come of it. */
public final class ConfigFuzzer {
  private static final Map<String, String> PROJECT =
      Map.of(
          "elm.json",
          Trees.application(List.of("elm/core"), List.of()),
          "src/Main.elm",
          "module Main exposing (main)\nmain = List.map not []\n");
  private static final Packages PACKAGES = Packages.bundled();

  private ConfigFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = FileText.decode(input).content();
    for (String path :
        List.of("elm-fix.json", "elm.json", ReviewConfig.PATH, "review/suppressed/Simplify.json")) {
      check(Analyses.with(PROJECT, path, text), Optional.empty());
    }
    check(PROJECT, Optional.of(new Options.Report("report.json", text)));
  }

  private static void check(Map<String, String> files, Optional<Options.Report> report) {
    Engine engine =
        new Engine(PACKAGES, new Options("", Optional.empty(), report, Optional.empty()));
    try {
      var unused =
          Parallel.deep(
              () ->
                  Fixer.all(
                      engine.check(Trees.of(files)),
                      FixRequest.everything(true),
                      FixApprover.NONE));
    } catch (InputException e) {
      // That is how bad input is meant to end.
    }
  }
}
