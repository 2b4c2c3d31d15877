package dev.elmfix.cli;

import dev.elmfix.generate.fuzzers.FuzzerModule;
import dev.elmfix.generate.fuzzers.TypeJson;
import dev.elmfix.generate.fuzzers.TypeQuery;
import dev.elmfix.support.InputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elm-fix types}. */
@Command(
    description = "Describe a type as JSON, or generate a fuzzer and a round-trip test for it.",
    footer = {
      "",
      "Examples:",
      "  elm-fix types Route.Route",
      "  elm-fix types Route.Route --fuzzer > tests/RouteFuzzer.elm",
      "  elm-fix types Route.Route --round-trip Route.toString,Route.fromString"
    })
final class TypesCommand implements Subcommand {
  @Parameters(
      paramLabel = "TYPE",
      description = "A type with its module, and perhaps arguments: 'Tree.Tree Int'.")
  private String type = "";

  @Option(names = "--fuzzer", description = "Print an elm-test module with a fuzzer for the type.")
  private boolean fuzzer;

  @Option(
      names = "--round-trip",
      paramLabel = "PRINT,PARSE",
      description = "Print that module with a test that parsing undoes printing.")
  private @Nullable String roundTrip;

  @Option(
      names = "--module",
      paramLabel = "NAME",
      description = "That module's name. The default is the type's, followed by Fuzzer.")
  private @Nullable String module;

  @Mixin private ProjectOptions options = new ProjectOptions();

  @Override
  public int run(Terminal terminal) {
    Optional<FuzzerModule.Functions> functions =
        Optional.ofNullable(roundTrip).map(TypesCommand::functions);
    boolean wantsElm = fuzzer || functions.isPresent();
    if (module != null && !wantsElm) {
      throw new InputException("--module needs --fuzzer or --round-trip.");
    }
    TypeQuery query = new TypeQuery(options.load(terminal), type);
    if (wantsElm) {
      FuzzerModule generated = FuzzerModule.of(query, Optional.ofNullable(module), functions);
      terminal.print(generated.text());
      generated.notes().forEach(note -> terminal.tell("Note: " + note));
    } else {
      terminal.print(TypeJson.of(query));
    }
    return NOTHING_TO_REPORT;
  }

  private static FuzzerModule.Functions functions(String written) {
    String[] names = written.split(",", -1);
    if (names.length != 2 || names[0].isBlank() || names[1].isBlank()) {
      throw new InputException(
          "--round-trip needs two functions with a comma between them, such as"
              + " `Route.toString,Route.fromString`.");
    }
    return new FuzzerModule.Functions(names[0].strip(), names[1].strip());
  }
}
