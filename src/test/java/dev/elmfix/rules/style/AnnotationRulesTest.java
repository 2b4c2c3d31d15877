package dev.elmfix.rules.style;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AnnotationRulesTest {
  /** A case whose fixes add the lines that start with a plus. */
  private static Case adding(String name, String code) {
    return Case.of(name, code.replaceAll("(?m)^\\+.*\n", ""))
        .becomes(code.replaceAll("(?m)^\\+", ""));
  }

  @TestFactory
  Stream<DynamicTest> topLevel() {
    return RuleCases.of(
        new MissingTypeAnnotation(),
        adding(
                "what every use agrees on",
                """
            module Main exposing (main)

            import Html exposing (Html)
            import Html.Events


            type alias Model =
                { count : Int, name : String }


            type Msg
                = Clicked


            main : Html Msg
            main =
                view (Model 1 "a")


            +view : Model -> Html Msg
            view model =
                Html.button [ Html.Events.onClick Clicked ] [ counter model, title "b" ]


            +counter : Model -> Html Msg
            counter model =
                Html.text (String.fromInt (model.count * step))


            +title : String -> Html msg
            title text =
                Html.h1 [] [ Html.text text ]


            +step : Int
            step =
                2""")
            .finds("view", "counter", "title", "step"),
        adding(
                "uses that differ, and a helper that is generic in earnest",
                """
            module Main exposing (main)

            import Html exposing (Html)


            type alias User =
                { name : String, age : Int }


            type alias Pet =
                { name : String, legs : Int }


            main : Html msg
            main =
                Html.text (shout (User "a" (double 1)) ++ shout (Pet "b" (round (double 1.5))) ++ String.concat (twice "c"))


            +shout : { a | name : String } -> String
            shout named =
                String.toUpper named.name


            +double : number -> number
            double n =
                n * 2


            +twice : a -> List a
            twice x =
                [ x, x ]""")
            .finds("shout", "double", "twice"),
        adding(
                "an import is added, unless it would make a cycle",
                """
            module Main exposing (main)

            +import Dict exposing (Dict)
            import Html as H
            import Store


            type alias Model =
                { name : String, age : Int }


            main : H.Html msg
            main =
                page (Store.size scores)


            +page : Int -> H.Html msg
            page n =
                H.text (Store.greet (Model "a" n))


            +scores : Dict String Int
            scores =
                Store.empty


            module Store exposing (empty, greet, size)

            import Dict exposing (Dict)


            empty : Dict String Int
            empty =
                Dict.empty


            size : Dict k v -> Int
            size =
                Dict.size


            +greet : { a | name : String } -> String
            greet user =
                String.trim user.name""")
            .finds("page", "scores", "greet"),
        adding(
                "a type that cannot be named has no fix",
                """
            module Main exposing (main)

            import Html
            import Secret


            main : Html.Html msg
            main =
                always (Html.text "") key


            key =
                Secret.key


            module Secret exposing (key)


            type Key
                = Key


            key : Key
            key =
                Key""")
            .finds("key"),
        adding(
                "the variables of inner annotations are not captured",
                """
            +pair : b -> ( b, Char )
            pair x =
                let
                    same : a -> a
                    same y =
                        y
                in
                ( same x, same 'c' )


            +wrap : a -> List a
            wrap x =
                let
                    none : List a
                    none =
                        []
                in
                x :: none""")
            .finds("pair", "wrap"),
        adding(
                "definitions that call each other are narrowed together",
                """
            module Main exposing (main)

            import Html


            main : Html.Html msg
            main =
                Html.text (String.fromInt (down 3) ++ String.fromFloat (further 2.5))


            +down : number -> number
            down n =
                if n < 1 then
                    n

                else
                    further n


            +further : number -> number
            further n =
                down (n - 1)""")
            .finds("down", "further"),
        adding(
                "a long annotation is split",
                """
            {-| Documented.
            -}
            +describe :
            +    String
            +    ->
            +        { firstNameInCapitals : String
            +        , lastNameInSmallLetters : String
            +        , numberOfLettersInTheName : Int
            +        , wordsOfTheName : List String
            +        }
            describe name =
                { firstNameInCapitals = String.toUpper name
                , lastNameInSmallLetters = String.toLower name
                , numberOfLettersInTheName = String.length name
                , wordsOfTheName = String.words name
                }""")
            .finds("describe"),
        adding(
                "an entry point that only outside code may use keeps its general type",
                """
            +label : { a | name : String } -> String
            label user =
                String.trim user.name


            example : String
            example =
                label { name = "a" }""")
            .finds("label"),
        adding(
                "fields stand in the order of the call",
                """
            module Main exposing (main)

            import Html exposing (Html)


            main : Html msg
            main =
                link { url = "/", label = "Home" }


            +link : { url : String, label : String } -> Html msg
            link options =
                Html.text (options.label ++ options.url)""")
            .finds("link"),
        adding(
                "an alias of the project's own types",
                """
            type alias Cell a =
                { value : a, row : Int }


            type alias Grid a =
                List (Cell a)


            +single : a -> Grid a
            single value =
                [ { value = value, row = round 0 } ]""")
            .finds("single"),
        adding(
                "a test, whose alias hides its body",
                """
            module MathTest exposing (suite)

            import Expect
            import Test exposing (Test)


            +suite : Test
            suite =
                Test.test "sum" (\\_ -> Expect.equal 2 (1 + 1))""")
            .finds("suite"),
        adding(
                "a package's API keeps its general type",
                """
            module Kit exposing (Box, area, unit)


            type alias Box =
                { width : Int, height : Int }


            +area : { a | width : Int } -> String
            area box =
                String.fromInt box.width


            unit : String
            unit =
                area (Box 1 1) ++ label (Box 2 2)


            +label : Box -> String
            label box =
                String.fromInt box.height""")
            .finds("area", "label")
            .file("elm.json", Trees.packageJson("1.0.0", "Kit")),
        adding(
                "an unknown type has no fix",
                """
            import Missing


            size x =
                Missing.size x""")
            .finds("size")
            .broken());
  }

  @TestFactory
  Stream<DynamicTest> inLet() {
    return RuleCases.of(
        new MissingLetAnnotation(),
        adding(
                "scoped variables, and the type at which it is used",
                """
            import Html exposing (Html)


            view : msg -> List a -> Html msg
            view _ items =
                let
            +        title : Html msg
                    title =
                        Html.text (String.fromInt (List.length backwards + extra))

            +        backwards : List a
                    backwards =
                        List.reverse items

            +        extra : Int
                    extra =
                        1
                in
                title""")
            .finds("title", "backwards", "extra"),
        adding(
                "a generic helper avoids its surroundings' variables",
                """
            tag : a -> ( List a, List Char )
            tag x =
                let
            +        twice : b -> List b
                    twice y =
                        [ y, y ]
                in
                ( twice x, twice 'c' )""")
            .finds("twice"),
        adding(
                "a variable that no annotation names cannot be written",
                """
            first pair =
                let
                    item =
                        Tuple.first pair

            +        label : String
                    label =
                        "a"
                in
                ( item, label )""")
            .finds("item", "label"),
        adding(
                "a let inside a let",
                """
            total : List Int -> Int
            total numbers =
                let
            +        add : Int -> Int -> Int
                    add x y =
                        let
            +                sum : Int
                            sum =
                                x + y
                        in
                        sum
                in
                List.foldl add 0 numbers""")
            .finds("add", "sum"));
  }
}
