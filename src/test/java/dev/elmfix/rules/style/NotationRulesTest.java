package dev.elmfix.rules.style;

import dev.elmfix.lint.Option;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class NotationRulesTest {
  @TestFactory
  Stream<DynamicTest> leftPizza() {
    return RuleCases.of(
        new LeftPizza(Option.Values.NONE),
        Case.of(
                "every one",
                """
            a n =
                negate <| abs <| n + 1


            b n =
                negate >> abs <| n


            c n =
                max 1 <| n


            d =
                List.map <|
                    \\n ->
                        -- One more.
                        case n of
                            0 ->
                                1

                            _ ->
                                n
            """)
            .finds("<|", "<|", "<|", "<|", "<|")
            .becomes(
                """
            a n =
                negate (abs (n + 1))


            b n =
                (negate >> abs) n


            c n =
                max 1 n


            d =
                List.map
                    (\\n ->
                        -- One more.
                        case n of
                            0 ->
                                1

                            _ ->
                                n
                    )
            """),
        Case.of(
                "only where it does nothing",
                """
            a n =
                negate <| abs <| n + 1


            b n =
                negate >> abs <| n


            c n =
                max 1 <| n


            d =
                List.map <|
                    \\n ->
                        -- One more.
                        case n of
                            0 ->
                                1

                            _ ->
                                n
            """)
            .with("NoLeftPizza", "\"strictness\": \"redundant\"")
            .finds("<|")
            .becomes(
                """
            a n =
                negate <| abs <| n + 1


            b n =
                negate >> abs <| n


            c n =
                max 1 n


            d =
                List.map <|
                    \\n ->
                        -- One more.
                        case n of
                            0 ->
                                1

                            _ ->
                                n
            """));
  }

  @TestFactory
  Stream<DynamicTest> always() {
    return RuleCases.of(
        new Always(),
        Case.of(
                "cheap values",
                """
            a =
                always 1


            b m =
                List.map (always (Just m.id))


            c n =
                n |> always


            d =
                abs >> always 2
            """)
            .finds("always", "always", "always", "always")
            .becomes(
                """
            a =
                \\_ -> 1


            b m =
                List.map (\\_ -> Just m.id)


            c n =
                \\_ -> n


            d =
                abs >> (\\_ -> 2)
            """),
        Case.of("a computed value", "a n = List.map (always (sqrt n))").finds("always"),
        Case.of("passed on", "a = List.map always").finds("always"));
  }

  @TestFactory
  Stream<DynamicTest> booleanCase() {
    return RuleCases.of(
        new BooleanCase(),
        Case.of(
                "in either order",
                """
            a b =
                case b of
                    True ->
                        1

                    _ ->
                        2


            c b =
                case b of
                    False ->
                        1

                    True ->
                        2


            d b =
                case b of
                    False ->
                        -- Off.
                        1

                    True ->
                        2
            """)
            .finds("True", "False", "False")
            .becomes(
                """
            a b =
                if b then
                    1

                else
                    2


            c b =
                if b then
                    2

                else
                    1


            d b =
                if not b then
                    -- Off.
                    1

                else
                    2
            """),
        Case.of(
            "other constructors of those names",
            """
            type Answer
                = True
                | False


            a b =
                case b of
                    True ->
                        1

                    False ->
                        2
            """));
  }

  @TestFactory
  Stream<DynamicTest> redundantConcat() {
    return RuleCases.of(
        new RedundantConcat(),
        Case.of("lists", "a b = ( [ 1 ] ++ [ 2 ], [ 1, 2 ] ++ b, b ++ [ 1 ] )")
            .finds("++", "++")
            .becomes("a b = ( [ 1, 2 ], 1 :: 2 :: b, b ++ [ 1 ] )"),
        Case.of("List.concat", "a b = ( List.concat [ [ 1 ], [ 2 ] ], List.concat [ [ 1 ], b ] )")
            .finds("List.concat")
            .becomes("a b = ( [ 1, 2 ], List.concat [ [ 1 ], b ] )"),
        Case.of("strings", "a = \"x\\n\" ++ \"y\"").finds("++").becomes("a = \"x\\ny\""),
        Case.of(
            "a long text",
            """
            a =
                "x"
                    ++ "y"
            """));
  }

  @TestFactory
  Stream<DynamicTest> redundantCons() {
    return RuleCases.of(
        new RedundantCons(),
        Case.of("a chain", "a b = ( 1 :: 2 :: [ 3 ], 1 :: [], 1 :: b )")
            .finds("::", "::")
            .becomes("a b = ( [ 1, 2, 3 ], [ 1 ], 1 :: b )"));
  }

  @TestFactory
  Stream<DynamicTest> singlePatternCase() {
    return RuleCases.of(
        new SinglePatternCase(Option.Values.NONE),
        Case.of(
                "a parameter, or else a let",
                """
            type Id
                = Id Int


            a id =
                case id of
                    Id n ->
                        n


            b id =
                case id of
                    Id n ->
                        ( n, id )


            c model =
                case model.id of
                    Id n ->
                        -- The number.
                        n
            """)
            .finds("Id n", "Id n", "Id n")
            .becomes(
                """
            type Id
                = Id Int


            a (Id n) =
                n


            b ((Id n) as id) =
                ( n, id )


            c model =
                let
                    (Id n) =
                        model.id
                in
                -- The number.
                n
            """),
        Case.of(
                "fallbacks that fail",
                """
            type Id
                = Id Int


            a id =
                case id of
                    Id n ->
                        n


            b id =
                case id of
                    Id n ->
                        ( n, id )


            c model =
                case model.id of
                    Id n ->
                        -- The number.
                        n
            """)
            .with(
                "NoSinglePatternCase",
                "\"ifAsPatternRequired\": \"fail\", \"ifCannotDestructureAtArgument\": \"fail\"")
            .finds("Id n", "Id n", "Id n")
            .becomes(
                """
            type Id
                = Id Int


            a (Id n) =
                n


            b id =
                case id of
                    Id n ->
                        ( n, id )


            c model =
                case model.id of
                    Id n ->
                        -- The number.
                        n
            """),
        Case.of(
                "the let around it",
                """
            type Id
                = Id Int


            a id =
                let
                    k =
                        1
                in
                case id of
                    Id n ->
                        n + k
            """)
            .with("NoSinglePatternCase", "\"destructure\": \"fixInLet\"")
            .finds("Id n")
            .becomes(
                """
            type Id
                = Id Int


            a id =
                let
                    k =
                        1

                    (Id n) =
                        id
                in
                n + k
            """),
        Case.of(
                "a name would clash",
                """
            type Id
                = Id Int


            a id =
                ( \\n -> n + 1
                , case id of
                    Id n ->
                        n
                )
            """)
            .finds("Id n")
            .becomes(
                """
            type Id
                = Id Int


            a id =
                ( \\n -> n + 1
                , let
                    (Id n) =
                        id
                  in
                  n
                )
            """),
        Case.of(
                "nothing is used",
                """
            type Id
                = Id Int


            a id =
                case id of
                    Id _ ->
                        1
            """)
            .finds("Id _")
            .becomes(
                """
            type Id
                = Id Int


            a id =
                1
            """),
        Case.of(
                "nothing is used, and the parameter says so",
                """
            type Id
                = Id Int


            a id =
                case id of
                    Id _ ->
                        1
            """)
            .with("NoSinglePatternCase", "\"replaceUnusedBindings\": true")
            .finds("Id _")
            .becomes(
                """
            type Id
                = Id Int


            a (Id _) =
                1
            """),
        Case.of(
            "a type that will grow",
            """
            type Msg
                = Got Int


            a msg =
                case msg of
                    Got n ->
                        n
            """),
        Case.of(
                "all types",
                """
            type Msg
                = Got Int


            a msg =
                case msg of
                    Got n ->
                        n
            """)
            .with("NoSinglePatternCase", "\"reportAllCustomTypes\": true")
            .finds("Got n")
            .becomes(
                """
            type Msg
                = Got Int


            a (Got n) =
                n
            """));
  }

  @TestFactory
  Stream<DynamicTest> camelCase() {
    return RuleCases.of(
        new CamelCase(),
        Case.of(
                "locals",
                """
            a my_x model_ { the_id } =
                let
                    add_one : Int -> Int
                    add_one n =
                        n + 1
                in
                add_one my_x + model_ + the_id
            """)
            .finds("my_x", "add_one")
            .becomes(
                """
            a myX model_ { the_id } =
                let
                    addOne : Int -> Int
                    addOne n =
                        n + 1
                in
                addOne myX + model_ + the_id
            """),
        Case.of(
                "across modules",
                """
            module Api exposing (a)

            import Sizes as My_Sizes exposing (BOX_SIZE, big_one)


            a : List BOX_SIZE
            a =
                [ big_one, My_Sizes.big_one, BOX_SIZE 2 ]

            module Sizes exposing (BOX_SIZE, big_one)


            type alias BOX_SIZE =
                { w : Int }


            big_one : BOX_SIZE
            big_one =
                { w = 1 }
            """)
            .finds("My_Sizes", "BOX_SIZE", "big_one")
            .becomes(
                """
            module Api exposing (a)

            import Sizes as MySizes exposing (BoxSize, bigOne)


            a : List BoxSize
            a =
                [ bigOne, MySizes.bigOne, BoxSize 2 ]

            module Sizes exposing (BoxSize, bigOne)


            type alias BoxSize =
                { w : Int }


            bigOne : BoxSize
            bigOne =
                { w = 1 }
            """)
            .file("elm-fix.json", "{ \"entryPoints\": [\"Api\"] }"),
        Case.of(
                "names that others may know",
                """
            type T
                = Some_One { the_id : Int }


            public_name =
                1
            """)
            .finds("Some_One", "the_id", "public_name"),
        Case.of("the name is taken", "a my_x myX = my_x + myX").finds("my_x"));
  }

  @TestFactory
  Stream<DynamicTest> forbiddenWords() {
    return RuleCases.of(
        new ForbiddenWords(Option.Values.NONE),
        Case.of(
                "comments and the README, but no strings",
                """
            a =
                -- TODO, and todo
                "TODO"
            """)
            .with("NoForbiddenWords", "\"words\": [\"TODO\", \"- [ ]\"]")
            .finds("- [ ]", "TODO")
            .file("README.md", "- [ ] Write this"));
  }

  @TestFactory
  Stream<DynamicTest> regexImport() {
    return RuleCases.of(
        new RegexImport(),
        Case.of(
                "the package",
                """
            import Regex as R


            a =
                R.never
            """)
            .finds("Regex"));
  }

  @TestFactory
  Stream<DynamicTest> brokenParserFunctions() {
    return RuleCases.of(
        new BrokenParserFunctions(),
        Case.of(
                "both modules",
                """
            import Parser exposing (lineComment)
            import Parser.Advanced as A


            a =
                ( lineComment, A.chompUntil, Parser.chompWhile )
            """)
            .finds("lineComment", "A.chompUntil"));
  }
}
