package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedExportsTest {
  private static final String USER = "import Lib\n\n\nx =\n    Lib.a\n\n";

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedExports(),
        Case.of("a value", USER + "module Lib exposing (a, b)\n\n\na =\n    b\n\n\nb =\n    1")
            .finds("b")
            .becomes("module Lib exposing (a)\n\n\na =\n    b\n\n\nb =\n    1"),
        Case.of(
                "its @docs entry goes too",
                USER
                    + "module Lib exposing\n    ( a\n    , b, c\n    )\n\n{-| Things.\n\n@docs a\n@docs b, c\n\n-}\n\n\na =\n    b\n\n\nb =\n    c\n\n\nc =\n    1")
            .finds("b", "c")
            .becomes(
                "module Lib exposing (a)\n\n{-| Things.\n\n@docs a\n\n-}\n\n\na =\n    b\n\n\nb =\n    c\n\n\nc =\n    1"),
        Case.of(
                "behind (..)",
                USER
                    + "module Lib exposing (..)\n\n\na =\n    b\n\n\nb =\n    1\n\n\ntype Old\n    = Old")
            .finds("Old")
            .becomes("module Lib exposing (..)\n\n\na =\n    b\n\n\nb =\n    1"),
        Case.of(
            "a type in an exposed signature",
            USER + "module Lib exposing (Id, a)\ntype alias Id = Int\na : Id\na = 1"),
        Case.of(
                "constructors",
                USER + "module Lib exposing (Id(..), a)\ntype Id = Id\na : Id\na = Id")
            .finds("Id(..)")
            .becomes("module Lib exposing (Id, a)\ntype Id = Id\na : Id\na = Id"),
        Case.of(
            "a record alias used as a function",
            "import Lib\nx = Lib.R 1\nmodule Lib exposing (R)\ntype alias R = { n : Int }"),
        Case.of(
            "a name that an import lists",
            "import Lib exposing (b)\nx = Lib.a\nmodule Lib exposing (a, b)\na = 1\nb = 2"),
        Case.of("the only name cannot go", "import Lib\nx = 1\nmodule Lib exposing (a)\na = 1")
            .finds("a"),
        Case.of(
            "a test is a user",
            USER
                + "module Lib exposing (a, b)\na = 1\nb = \"\"\nmodule LibTest exposing (suite)\nimport Lib\nimport Test\nsuite = Test.todo Lib.b"),
        Case.of(
                "an ignored file is a user",
                USER
                    + "module Lib exposing (a, b)\na = 1\nb = 2\nmodule Old exposing (c)\nimport Lib\nc = Lib.b")
            .file("elm-fix.json", "{ \"entryPoints\": [\"Api\"], \"ignore\": [\"src/Old.elm\"] }"),
        Case.of(
                "a broken importer may use anything",
                USER
                    + "module Lib exposing (a, b)\na = 1\nb = 2\nmodule Other exposing (c)\nimport Lib\nc = (")
            .broken()
            .finds(""));
  }
}
