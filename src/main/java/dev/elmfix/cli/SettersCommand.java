package dev.elmfix.cli;

import dev.elmfix.generate.setters.SetterStyle;
import dev.elmfix.generate.setters.Setters;
import dev.elmfix.project.ElmJson;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix setters}. */
@Command(
    description = "Generate a module with a setter for every record field, as setem does.",
    footer = {
      "",
      "Examples:",
      "  elm-fix setters --output src",
      "  elm-fix setters --stdout --prefix set_ src/Data"
    })
final class SettersCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "The files and folders to read. The default is the project with its tests and dependencies.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = {"--output", "--src"},
      paramLabel = "DIR",
      description = "The source directory to write to. The default is the working directory.")
  private String output = ".";

  @Option(names = "--stdout", description = "Print the module and write nothing.")
  private boolean stdout;

  @Option(
      names = "--module",
      paramLabel = "NAME",
      description = "The module's name. The default is RecordSetter.")
  private String module = SetterStyle.DEFAULT_MODULE;

  @Option(
      names = "--prefix",
      paramLabel = "P",
      description = "What each setter's name starts with. The default is s_.")
  private String prefix = SetterStyle.DEFAULT_PREFIX;

  @Option(
      names = "--elm-json",
      paramLabel = "FILE",
      description = "The project. The default is ./elm.json.")
  private String elmJson = ElmJson.FILE_NAME;

  @Option(names = "--used-only", description = "Keep just the setters that are called.")
  private boolean usedOnly;

  @Option(names = "--verbose", description = "List the files that are read.")
  private boolean verbose;

  @Mixin private PackageOptions network = new PackageOptions();

  @Override
  public int run(Terminal terminal) {
    Setters setters =
        new Setters(
            new SetterStyle(module, prefix, usedOnly),
            terminal.resolve(output).normalize(),
            network.packages(terminal),
            note -> terminal.tell("Note: " + note));
    Setters.Generated generated =
        setters.generate(
            paths.stream().map(path -> terminal.resolve(path).normalize()).toList(),
            terminal.resolve(elmJson).normalize());
    if (verbose) {
      generated.sources().forEach(source -> terminal.tell("Read " + shown(terminal, source)));
    }
    if (stdout) {
      terminal.print(generated.text());
    } else {
      String count = Words.count(generated.count(), "setter");
      String file = shown(terminal, setters.file());
      terminal.tell(
          setters.write(generated)
              ? "Wrote " + count + " to " + file + "."
              : file + " is up to date, with " + count + ".");
    }
    return NOTHING_TO_REPORT;
  }

  private static String shown(Terminal terminal, Path file) {
    return file.startsWith(terminal.directory())
        ? NativePaths.below(terminal.directory(), file)
        : file.toString();
  }
}
