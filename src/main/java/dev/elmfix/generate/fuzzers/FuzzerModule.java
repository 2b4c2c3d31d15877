package dev.elmfix.generate.fuzzers;

import static java.util.stream.Collectors.joining;

import dev.elmfix.edit.NewImports;
import dev.elmfix.format.Formatter;
import dev.elmfix.support.InputException;
import dev.elmfix.syntax.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * An elm-test module with a fuzzer for a type.
 *
 * @param notes what the user must do before its tests can pass
 */
public record FuzzerModule(String text, List<String> notes) {
  /** The names of a function that prints the type and of one that parses it. */
  public record Functions(String print, String parse) {}

  /**
   * Writes the module.
   *
   * @param name by default the type's with {@code Fuzzer} after it
   */
  public static FuzzerModule of(
      TypeQuery query, Optional<String> name, Optional<Functions> functions) {
    String moduleName = name.orElse(query.type.symbol().name() + "Fuzzer");
    if (!Characters.isModuleName(moduleName)) {
      throw new InputException(
          "`" + moduleName + "` cannot name a module. Use one such as `Fuzzers.Route`.");
    }
    Optional<RoundTrip> roundTrip =
        functions.map(pair -> new RoundTrip(query, pair.print(), pair.parse()));
    FuzzPlan plan =
        FuzzPlan.of(query.access, roundTrip.map(RoundTrip::testedType).orElse(query.type));
    NewImports imports = new NewImports();
    Fuzzers fuzzers = new Fuzzers(plan, imports);
    List<String> declarations = new ArrayList<>();
    roundTrip.ifPresent(
        test -> declarations.addAll(test.declarations(fuzzers.names.fuzzer(plan.root), imports)));
    declarations.addAll(fuzzers.declarations());
    SortedSet<String> exposed = new TreeSet<>(fuzzers.exposed());
    roundTrip.ifPresent(test -> exposed.add(FuzzerNames.ROUND_TRIP));

    List<String> notes = new ArrayList<>();
    plan.missing.forEach(need -> notes.add(need.request() + " " + need.advice()));
    String module =
        preface(notes)
            + "module "
            + moduleName
            + " exposing ("
            + String.join(", ", exposed)
            + ")\n\n"
            + imports.text()
            + declarations.stream()
                .map(code -> "\n\n\n" + Formatter.declaration(code).orElse(code))
                .collect(joining())
            + "\n";
    if (!query.access.project.elmJson().dependsOn(Fuzzers.TEST_PACKAGE)) {
      notes.add("The project lacks `" + Fuzzers.TEST_PACKAGE + "`. `elm-test init` adds it.");
    }
    return new FuzzerModule(module, notes);
  }

  private static String preface(List<String> needs) {
    return needs.isEmpty()
        ? ""
        : "-- Replace each `Fuzz.invalid` below; a test that reaches one fails.\n--\n"
            + needs.stream().map(need -> "-- " + need + "\n").collect(joining())
            + "\n\n";
  }
}
