package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedConstructorsTest {
  private static final String HEADER =
      """
      module Api exposing (a, b)
      """;

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedConstructors(),
        Case.of(
                "compared by a prefix operator",
                """
                module Api exposing (a)
                type Door = Open | Shut
                a = (/=) Open Shut || [ Open ] == [ Open ]""")
            .finds("Shut")
            .becomes(
                """
                module Api exposing (a)
                type Door = Open
                a = True || [ Open ] == [ Open ]"""),
        Case.of(
                "compared by a section",
                """
                module Api exposing (a)
                type Door = Open | Shut
                a = List.filter ((==) Shut) [ Open ]""")
            .finds("Shut")
            .becomes(
                """
                module Api exposing (a)
                type Door = Open
                a = List.filter (\\_ -> False) [ Open ]"""),
        Case.of(
                "piped into a comparison",
                """
                module Api exposing (a)
                type Door = Open | Shut
                a x = ( Open, Shut |> (==) x )""")
            .finds("Shut")
            .becomes(
                """
                module Api exposing (a)
                type Door = Open
                a x = ( Open, False )"""),
        Case.of(
                "compared inside an update",
                """
                module Api exposing (a)
                type Door = Open | Shut
                a r = ( Open, r == { r | door = Just ( 1, [ Shut ] ) } )""")
            .finds("Shut")
            .becomes(
                """
                module Api exposing (a)
                type Door = Open
                a r = ( Open, False )"""),
        Case.of(
            "on both sides of a comparison",
            """
                module Api exposing (a)
                type Door = Open | Shut
                a = ( Open, (==) (Just Shut) (Just Shut) )"""),
        Case.of(
            "given to a function inside a comparison",
            """
                module Api exposing (a)
                type Door = Open | Shut
                a f x = ( Open, Just (f Shut) == x )"""),
        Case.of(
            "an alias of Never",
            """
                module Api exposing (a)
                type alias Void = Never
                type Mark = Mark Void
                a : List Mark
                a = []"""),
        Case.of(
                "with its branches, in other modules too",
                """
                import Msg exposing (Msg(..))


                a =
                    case Just Save of
                        Just NoOp ->
                            0

                        Just Save ->
                            1

                        Nothing ->
                            2

                module Msg exposing (Msg(..))


                type Msg
                    = NoOp
                    | Save
                """)
            .finds("NoOp")
            .becomes(
                """
                import Msg exposing (Msg(..))


                a =
                    case Just Save of
                        Just Save ->
                            1

                        Nothing ->
                            2

                module Msg exposing (Msg(..))


                type Msg
                    = Save
                """),
        Case.of(
                "a wildcard that can no longer match goes",
                HEADER
                    + """
                    type T = C | A | D | B | E
                    a = [ A, B ]
                    b t = case t of
                      A -> 1
                      B -> 2
                      _ -> 3""")
            .finds("C", "D", "E")
            .becomes(
                HEADER
                    + """
                    type T = A | B
                    a = [ A, B ]
                    b t = case t of
                      A -> 1
                      B -> 2"""),
        Case.of(
                "a wildcard in a tuple",
                HEADER
                    + """
                    type T = A | B
                    a = A
                    b t = case t of
                      ( A, [] ) -> 1
                      ( A, _ :: _ ) -> 2
                      ( _, _ ) -> 3""")
            .finds("B")
            .becomes(
                HEADER
                    + """
                    type T = A
                    a = A
                    b t = case t of
                      ( A, [] ) -> 1
                      ( A, _ :: _ ) -> 2"""),
        Case.of(
                "rebuilding is not building",
                HEADER
                    + """
                    type T = A | B Int
                    a = A
                    b t = case t of
                      B n -> B (n + 1)
                      A -> A""")
            .finds("B")
            .becomes(
                HEADER
                    + """
                    type T = A
                    a = A
                    b t = case t of
                      A -> A"""),
        Case.of(
                "comparing is not building",
                HEADER
                    + """
                    type T = A | B
                    a = A
                    b t = ( t == B, B /= t )""")
            .finds("B")
            .becomes(
                HEADER
                    + """
                    type T = A
                    a = A
                    b t = ( False, True )"""),
        Case.of(
                "a branch's comment stays",
                HEADER
                    + """
                    type T = A | B
                    a = A
                    b t = case t of
                      B -> 1 -- rare
                      A -> 2""")
            .finds("B")
            .becomes(
                HEADER
                    + """
                    type T = A
                    a = A
                    b t = case t of
                       -- rare
                      A -> 2"""),
        Case.of(
                "a last branch's comment goes with it",
                HEADER
                    + "\n\ntype T\n    = A\n    | B\n\n\nb t =\n    case t of\n        A ->\n            1\n\n        -- rare\n        B ->\n            2\n\n\n\n-- REST\n\n\na =\n    A")
            .finds("B")
            .becomes(
                HEADER
                    + "\n\ntype T\n    = A\n\n\nb t =\n    case t of\n        A ->\n            1\n\n\n\n-- REST\n\n\na =\n    A"),
        Case.of(
                "the only constructor cannot go",
                HEADER
                    + """
                    type T = T Int
                    a = 1
                    b (T n) = n""")
            .finds("T")
            .saying("only constructor"),
        Case.of(
            "phantom types",
            HEADER
                + """
                type Id kind = Id Int
                type User = User
                type Bot = Bot Never
                a : Id { by : User }
                a = Id 1
                b : List Bot
                b = []"""),
        Case.of(
                "a real argument is no phantom",
                HEADER
                    + """
                    type Box a = Box (List a)
                    type User = User
                    a : Box User
                    a = Box []
                    b = 1""")
            .finds("User"),
        Case.of(
                "the last variant, when each has a comment",
                HEADER
                    + "\n\ntype T\n    = A -- first\n    | B -- second\n\n\na =\n    A\n\n\nb =\n    1")
            .finds("B")
            .becomes(
                HEADER
                    + "\n\ntype T\n    = A -- first\n\n\n\n-- second\n\n\na =\n    A\n\n\nb =\n    1"),
        Case.of("a public type", "type T = A | B"));
  }
}
