package dev.elmfix.cli;

import dev.elmfix.config.ChosenConfig;
import dev.elmfix.config.Overrides;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.session.ConfigChoice;
import dev.elmfix.session.PathStyles;
import dev.elmfix.session.WorkArea;
import dev.elmfix.source.FileText;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Lists;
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
      paramLabel = "RULE",
      description = "Run exactly these rules, or patterns such as 'NoUnused.*'.")
  private @Nullable List<String> rules;

  @Option(
      names = "--disable",
      split = ",",
      paramLabel = "RULE",
      description = "Leave these rules out. `elm-fix rules` lists them.")
  private List<String> disabled = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "PATH",
      description = "Use this JSON file, or the elm-review configuration in this folder.")
  private @Nullable String config;

  @Option(
      names = "--ignore-dirs",
      split = ",",
      paramLabel = "DIR",
      description = "Neither report nor edit what is in these folders.")
  private List<String> ignoredFolders = new ArrayList<>();

  @Option(
      names = "--ignore-files",
      split = ",",
      paramLabel = "FILE",
      description = "The same for files.")
  private List<String> ignoredFiles = new ArrayList<>();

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
            .naming(area.only())
            .overriding(
                new Overrides(
                    chosenConfig(terminal, area), trimmed(disabled), ignored(terminal, area))));
  }

  Optional<ChosenConfig> chosenConfig(Terminal terminal, WorkArea area) {
    return config == null ? Optional.empty() : ConfigChoice.find(terminal, area, config);
  }

  /** elm-review reads these from the project and a shell's user from here, so both count. */
  private List<String> ignored(Terminal terminal, WorkArea area) {
    List<String> patterns = new ArrayList<>();
    for (String path : trimmed(Lists.concat(ignoredFolders, ignoredFiles))) {
      String slashed = path.replace('\\', '/');
      if (path.startsWith("/") || path.matches("[A-Za-z]:.*")) {
        patterns.add(area.pathOf(terminal.resolve(path)));
      } else {
        patterns.add(TreePaths.resolve(area.scope(), slashed));
        String here = PathStyles.whole(terminal.realDirectory());
        patterns.add(
            TreePaths.relative(PathStyles.whole(area.root()), TreePaths.resolve(here, slashed)));
      }
    }
    return patterns;
  }

  private static List<String> trimmed(List<String> written) {
    List<String> words = new ArrayList<>(written);
    words.replaceAll(String::strip);
    words.removeIf(String::isEmpty);
    return words;
  }

  boolean hasReport() {
    return headReport != null;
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
    addList(arguments, "--disable", disabled);
    addList(arguments, "--ignore-dirs", ignoredFolders);
    addList(arguments, "--ignore-files", ignoredFiles);
    if (config != null) {
      arguments.addAll(List.of("--config", config));
    }
    if (headReport != null) {
      arguments.addAll(List.of("--elm-review-report", headReport));
    }
    if (baseReport != null) {
      arguments.addAll(List.of("--elm-review-base-report", baseReport));
    }
    return arguments;
  }

  private static void addList(List<String> arguments, String flag, List<String> values) {
    if (!values.isEmpty()) {
      arguments.addAll(List.of(flag, String.join(",", values)));
    }
  }

  private static List<String> ruleNames(List<String> written) {
    List<String> names = trimmed(written);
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
