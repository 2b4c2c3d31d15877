package dev.elmfix.generate.fuzzers;

import dev.elmfix.edit.NewImports;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.InputException;
import dev.elmfix.types.Constraint;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.Unification;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The test that parsing undoes printing. */
final class RoundTrip {
  private static final Type STRING = CoreTypes.STRING.of();
  private static final Type ANY_ERROR = new Type.Variable("error'");
  private static final Symbol URL = new Symbol(Symbol.Kind.TYPE, "elm/url", "Url", "Url");
  private static final Type JSON = ofJson("Json.Encode", "Value").of();
  private static final TypeDefinition.Custom DECODER = ofJson("Json.Decode", "Decoder", "a");

  /** Routes are printed as links, but parsed from a whole address. */
  private static final String TO_URL =
      """
      toUrl link =
          if String.contains "://" (String.left 8 link) then
              Url.fromString link

          else if String.startsWith "/" link then
              Url.fromString ("https://example.com" ++ link)

          else
              Url.fromString ("https://example.com/" ++ link)""";

  private final TypeQuery query;
  private final ProjectFunction print;
  private final ProjectFunction parse;
  private final Unification types = new Unification();
  private final Type subject;

  /** What stands between the printed value and the parser. */
  private enum Input {
    DIRECT,
    LINK,
    JSON_VALUE,
    JSON_TEXT
  }

  private final Input input;

  /** The constructor around a parsed value, or the empty string. */
  private final String success;

  RoundTrip(TypeQuery query, String printName, String parseName) {
    this.query = query;
    print = ProjectFunction.find(printName, query);
    parse = ProjectFunction.find(parseName, query);

    subject = query.type;
    Type printed = new Type.Variable("printed'");
    if (!types.fits(new Type.Arrow(subject, printed), types.instance(print.type()))) {
      throw new InputException(
          print.described()
              + " does not take a `"
              + ElmText.describe(subject)
              + "`. Name the function that prints first, then the one that parses.");
    }
    Type parser = known(types.instance(parse.type())).expanded();
    if (parser instanceof Type.Arrow arrow) {
      success = successIn(known(arrow.result()));
      input =
          types.fits(printed, arrow.parameter())
              ? Input.DIRECT
              : require(types.fits(printed, STRING) && isUrl(arrow.parameter()), Input.LINK);
    } else {
      success = require(types.fits(DECODER.of(subject), parser), "Ok");
      input =
          types.fits(printed, JSON)
              ? Input.JSON_VALUE
              : require(types.fits(printed, STRING), Input.JSON_TEXT);
    }
  }

  private String successIn(Type result) {
    if (types.fits(CoreTypes.MAYBE.of(subject), result)) {
      return "Just";
    }
    return types.fits(CoreTypes.RESULT.of(ANY_ERROR, subject), result)
        ? "Ok"
        : require(types.fits(subject, result), "");
  }

  /** An unknown type would fit anything, and the test would expect the wrong thing. */
  private Type known(Type type) {
    if (type.isUnknown()) {
      throw new InputException(
          "The test cannot tell what to expect of "
              + parse.described()
              + ". Give it a type annotation, with types whose definitions are at hand.");
    }
    return type;
  }

  private boolean isUrl(Type type) {
    Type url = new Type.Named(query.access.definition(URL), List.of());
    return !url.isUnknown() && types.fits(type, url);
  }

  private <T> T require(boolean fits, T result) {
    if (!fits) {
      throw new InputException(
          "%s cannot undo %s. It must take what is printed and give the type, a `Maybe` or a `Result` of it, or be a JSON decoder of it."
              .formatted(parse.described(), print.described()));
    }
    return result;
  }

  /** The type to test with: a variable that the functions leave open becomes a simple type. */
  Type.Named testedType() {
    Type open = FuzzPlan.of(query.access, (Type.Named) types.solved(subject)).root;
    Map<String, Type> simple = new HashMap<>();
    for (String name : open.variables()) {
      simple.put(
          name, Constraint.of(name).implies(Constraint.APPENDABLE) ? STRING : CoreTypes.INT.of());
    }
    for (Type part : open.parts()) {
      if (part instanceof Type.RecordOf record
          && record.base().orElse(null) instanceof Type.Variable base) {
        simple.put(base.name(), new Type.RecordOf(Optional.empty(), Map.of()));
      }
    }
    return (Type.Named) open.with(simple);
  }

  List<String> declarations(String fuzzer, NewImports imports) {
    imports.expose("Test", "Test");
    String parser = imports.spell(parse.symbol());
    String expected = success.isEmpty() ? "value" : "(" + success + " value)";
    List<String> steps =
        switch (input) {
          case DIRECT -> List.of(parser);
          case LINK -> List.of(FuzzerNames.TO_URL, "Maybe.map " + parser);
          case JSON_VALUE -> List.of(imports.spell("Json.Decode", "decodeValue") + " " + parser);
          case JSON_TEXT -> List.of(imports.spell("Json.Decode", "decodeString") + " " + parser);
        };
    String test =
        FuzzerNames.ROUND_TRIP
            + " : Test\n"
            + FuzzerNames.ROUND_TRIP
            + " = Test.fuzz "
            + fuzzer
            + " \""
            + parse.symbol()
            + " undoes "
            + print.symbol()
            + "\" <|\n \\value ->\n value\n |> "
            + imports.spell(print.symbol())
            + "\n |> "
            + String.join("\n |> ", steps)
            + "\n |> "
            + imports.spell("Expect", "equal")
            + " "
            + (input == Input.LINK ? "(Just " + expected + ")" : expected);
    return input == Input.LINK
        ? List.of(test, "toUrl : String -> Maybe " + imports.spell(URL) + "\n" + TO_URL)
        : List.of(test);
  }

  private static TypeDefinition.Custom ofJson(String module, String name, String... parameters) {
    return new TypeDefinition.Custom(
        new Symbol(Symbol.Kind.TYPE, "elm/json", module, name), List.of(parameters));
  }
}
