package dev.elmfix.cli;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FileText;
import dev.elmfix.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that runs rules. */
final class AnalysisOptions {
  @Option(
      names = "--rules",
      split = ",",
      completionCandidates = RuleNames.class,
      paramLabel = "RULE",
      description = "Run exactly these rules. `elm-fix rules` lists them.")
  private @Nullable List<String> rules;

  @Option(
      names = "--elm-review-report",
      paramLabel = "FILE",
      description = "Add the findings in this output of `elm-review --report=json`.")
  private @Nullable String headReport;

  @Option(
      names = "--elm-review-base-report",
      paramLabel = "FILE",
      description = "The same for the base, to tell new from old exactly.")
  private @Nullable String baseReport;

  @Mixin private PackageOptions network = new PackageOptions();

  Engine engine(Terminal terminal, WorkArea area) {
    return new Engine(
        network.packages(terminal),
        new Options(
                area.scope(),
                rules == null ? Optional.empty() : Optional.of(ruleNames(rules)),
                read(terminal, headReport),
                read(terminal, baseReport))
            .naming(area.only()));
  }

  /** Whether {@code --rules} has a rule by its own name. */
  boolean names(String rule) {
    return rules != null && ruleNames(rules).contains(rule);
  }

  /** These flags as a later command would repeat them. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    if (rules != null) {
      arguments.addAll(List.of("--rules", String.join(",", rules)));
    }
    if (headReport != null) {
      arguments.addAll(List.of("--elm-review-report", headReport));
    }
    if (baseReport != null) {
      arguments.addAll(List.of("--elm-review-base-report", baseReport));
    }
    return arguments;
  }

  private static List<String> ruleNames(List<String> written) {
    List<String> names =
        written.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    if (names.isEmpty()) {
      throw new InputException("--rules needs at least one name. `elm-fix rules` lists them.");
    }
    return names;
  }

  private static Optional<Options.Report> read(Terminal terminal, @Nullable String file) {
    try {
      return file == null
          ? Optional.empty()
          : Optional.of(
              new Options.Report(
                  file, FileText.decode(Files.readAllBytes(terminal.resolve(file))).content()));
    } catch (IOException e) {
      throw InputException.failedTo("read " + file, e);
    }
  }
}
