package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExposingRulesTest {
  private static final String PACKAGE =
      """
      {"type":"package","name":"a/b","summary":"","license":"MIT","version":"1.0.0","exposed-modules":["Api"],
       "elm-version":"0.19.0 <= v < 0.20.0","dependencies":{"elm/core":"1.0.0 <= v < 2.0.0"},"test-dependencies":{}}
      """;

  @TestFactory
  Stream<DynamicTest> exposingEverything() {
    String body = "type T\n    = T\n\n\ntype alias Id =\n    Int\n\n\na =\n    1";
    return RuleCases.of(
        new ExposingEverything(),
        Case.of("lists all", body)
            .finds("(..)")
            .becomes("module Api exposing (Id, T(..), a)\n\n\n" + body));
  }

  @TestFactory
  Stream<DynamicTest> importingEverything() {
    String body = "\n\n\na : Posix -> Month\na _ =\n    always Jan utc";
    return RuleCases.of(
        new ImportingEverything(List.of("Html")),
        Case.of("lists what is used", "import Time exposing (..)" + body)
            .finds("(..)")
            .becomes("import Time exposing (Month(..), Posix, utc)" + body),
        Case.of("operators", "import Parser exposing (..)\na = succeed 1 |. end")
            .finds("(..)")
            .becomes("import Parser exposing ((|.), end, succeed)\na = succeed 1 |. end"),
        Case.of("nothing is used", "import Set exposing (..)\na = Set.empty")
            .finds("(..)")
            .becomes("import Set\na = Set.empty"),
        Case.of("allowed", "import Html exposing (..)\na = div"));
  }

  @TestFactory
  Stream<DynamicTest> missingTypeExpose() {
    String body =
        "\ntype Id = Id\ntype Hidden = Hidden\na : Id -> Id\na id = let b : Hidden\n           b = Hidden in id";
    return RuleCases.of(
        new MissingTypeExpose(),
        Case.of("in a signature", "module Api exposing (a)" + body)
            .finds("Id", "Id")
            .becomes("module Api exposing (Id, a)" + body),
        Case.of("with its docs", "module Api exposing (a)\n{-|\n@docs a\n-}" + body)
            .finds("Id", "Id")
            .becomes("module Api exposing (a, Id)\n{-|\n@docs a, Id\n-}" + body),
        Case.of(
            "an opaque type hides its parts",
            "module Api exposing (Box)\ntype Box = Box Id\ntype Id = Id"),
        Case.of(
                "a package's internal type",
                "import Internal\ntype alias Id = Internal.Id\na : Internal.Id\na = Internal.Id\nmodule Internal exposing (Id(..))\ntype Id = Id")
            .file("elm.json", PACKAGE)
            .finds("Internal.Id"));
  }

  @TestFactory
  Stream<DynamicTest> redundantQualifier() {
    return RuleCases.of(
        new RedundantlyQualifiedType(),
        Case.of(
                "an unknown module may have the name",
                "import Set\nimport Ui exposing (..)\na : Set.Set Int\na = Set.empty")
            .broken(),
        Case.of(
                "imports the type once",
                "import Set\n\n\na : Set.Set Int -> Maybe.Maybe (Set.Set Int)\na =\n    Just")
            .finds("Set.Set", "Maybe.Maybe", "Set.Set")
            .becomes(
                "import Set exposing (Set)\n\n\na : Set Int -> Maybe (Set Int)\na =\n    Just"),
        Case.of(
                "joins a list",
                "import Dict exposing (empty)\n\n\na : Dict.Dict Int Int\na =\n    empty")
            .finds("Dict.Dict")
            .becomes("import Dict exposing (Dict, empty)\n\n\na : Dict Int Int\na =\n    empty"),
        Case.of("the name is taken", "import Set\ntype Set = Mine (Set.Set Int)"));
  }

  @TestFactory
  Stream<DynamicTest> atDocs() {
    String body = "\n\n-}\n\n\na =\n    1\n\n\nb =\n    2";
    String start = "module Api exposing (a, b)\n\n{-| Things.\n\n";
    return RuleCases.of(
        new ReviewAtDocs(),
        Case.of(
                "out of step",
                "module Api exposing\n    ( a\n    , b\n    )\n\n{-| Things.\n\n@docs a, old\n@docs a"
                    + body)
            .finds("b", "old", "a")
            .becomes(
                "module Api exposing\n    ( a\n    , b\n    )\n\n{-| Things.\n\n@docs a\n@docs b"
                    + body),
        Case.of("in step", start + "@docs a, b" + body),
        Case.of("no @docs at all", start + "More." + body));
  }

  @TestFactory
  Stream<DynamicTest> deprecated() {
    String library =
        "module Lib exposing (..)\nimport Set\n{-| Old.\n\n**@deprecated** Use new.\n-}\nold = 1\n{-| Not @deprecated. -}\nnew = Set.empty\ndeprecatedSum = old + 1";
    return RuleCases.of(
        new DeprecatedUses(List.of(), List.of("elm/regex")),
        Case.of(
                "by doc, name and package",
                "import Lib\nimport Regex\na = ( Lib.old + Lib.deprecatedSum, Lib.new, Regex.never )\n"
                    + library)
            .finds("Lib.old", "Lib.deprecatedSum", "Regex.never"),
        Case.of("an exception", "import Lib\na = Lib.deprecatedSum\n" + library)
            .file(
                "elm-fix.json",
                "{\"entryPoints\": [\"Api\"], \"rules\": [{\"rule\": \"NoDeprecated\", \"exceptions\": [\"Lib.deprecatedSum\"]}]}")
            .finds("old"),
        Case.of(
                "a whole module",
                "import Lib\na = Lib.b\nmodule Lib exposing (b)\n{-| @deprecated -}\nimport Set\nb = Set.empty")
            .finds("Lib.b"));
  }
}
