package dev.elmfix.generate.fuzzers;

import dev.elmfix.generate.ElmText;
import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.Unifier;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.InputException;
import java.net.URL;
import java.util.List;

/** The test that parsing undoes printing. */
final class RoundTrip {
  private static final ElmType STRING = ElmType.Named.core("String", "String");
  private static final ElmType ANY_ERROR = new ElmType.Variable("error'");
  private static final ElmType URL = named("elm/url", "Url", "Url");
  private static final ElmType JSON = named("elm/json", "Json.Encode", "Value");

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
  private final Unifier types;
  private final ElmType subject;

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
    types = new Unifier(query.catalog);
    subject = query.type;
    ElmType printed = new ElmType.Variable("printed'");
    if (print.type().isPresent()
        && !types.fits(
            new ElmType.Arrow(subject, printed), Unifier.marked(print.type().get(), "'1"))) {
      throw new InputException(
          print.described()
              + " does not take a `"
              + ElmText.describe(subject)
              + "`. Name the function that prints first, then the one that parses.");
    }
    if (parse.type().isEmpty()) {
      input = Input.DIRECT;
      success = successInBody();
      return;
    }
    ElmType parser = query.catalog.expand(Unifier.marked(parse.type().get(), "'2"));
    if (parser instanceof ElmType.Arrow arrow) {
      success = successIn(arrow.result());
      input =
          types.fits(printed, arrow.parameter())
              ? Input.DIRECT
              : require(
                  types.fits(printed, STRING) && types.fits(arrow.parameter(), URL), Input.LINK);
    } else {
      success =
          require(types.fits(named("elm/json", "Json.Decode", "Decoder", subject), parser), "Ok");
      input =
          types.fits(printed, JSON)
              ? Input.JSON_VALUE
              : require(types.fits(printed, STRING), Input.JSON_TEXT);
    }
  }

  private String successIn(ElmType result) {
    if (types.fits(named(Symbol.CORE, "Maybe", "Maybe", subject), result)) {
      return "Just";
    }
    return types.fits(named(Symbol.CORE, "Result", "Result", ANY_ERROR, subject), result)
        ? "Ok"
        : require(types.fits(subject, result), "");
  }

  private String successInBody() {
    for (Symbol constructor : parse.resultConstructors(query.catalog)) {
      if (constructor.home().equals(Symbol.CORE) && constructor.module().equals("Maybe")) {
        return "Just";
      } else if (constructor.home().equals(Symbol.CORE) && constructor.module().equals("Result")) {
        return "Ok";
      } else if (constructor.home().equals(query.type.symbol().home())) {
        return "";
      }
    }
    throw new InputException(
        "Give " + parse.described() + " a type annotation, so that the test knows what to expect.");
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
  ElmType.Named testedType() {
    ElmType.Named open = FuzzPlan.of(query.catalog, (ElmType.Named) types.solved(subject)).root;
    return (ElmType.Named)
        Unifier.withEachVariable(
            open, name -> name.contains("append") ? STRING : ElmType.Named.core("Basics", "Int"));
  }

  List<String> declarations(String fuzzer, ElmText text) {
    text.imports.expose("Test", "Test");
    String parser = text.imports.spell(parse.symbol());
    String expected = success.isEmpty() ? "value" : "(" + success + " value)";
    List<String> steps =
        switch (input) {
          case DIRECT -> List.of(parser);
          case LINK -> List.of(FuzzerNames.TO_URL, "Maybe.map " + parser);
          case JSON_VALUE ->
              List.of(text.imports.spell("Json.Decode", "decodeValue") + " " + parser);
          case JSON_TEXT ->
              List.of(text.imports.spell("Json.Decode", "decodeString") + " " + parser);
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
            + text.imports.spell(print.symbol())
            + "\n |> "
            + String.join("\n |> ", steps)
            + "\n |> "
            + text.imports.spell("Expect", "equal")
            + " "
            + (input == Input.LINK ? "(Just " + expected + ")" : expected);
    return input == Input.LINK
        ? List.of(test, "toUrl : String -> Maybe " + text.type(URL) + "\n" + TO_URL)
        : List.of(test);
  }

  private static ElmType named(String home, String module, String name, ElmType... arguments) {
    return new ElmType.Named(new Symbol(Symbol.Kind.TYPE, home, module, name), List.of(arguments));
  }
}
