package dev.elmfix.rules.simplify;

import static dev.elmfix.rules.simplify.Lines.becomes;
import static dev.elmfix.rules.simplify.Lines.stays;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What the laws see through, and what they must not mistake. */
class MatchingTest {
  @TestFactory
  Stream<DynamicTest> callsHoweverWritten() {
    return RuleCases.of(
        new Simplify(),
        becomes("List.concat (List.map f xs)", "List.concatMap f xs", "List.concat")
            .saying("can be written as `List.concatMap f xs`"),
        becomes("List.concat <| List.map f <| xs", "List.concatMap f <| xs", "List.concat"),
        becomes(
            "xs |> List.map f |> List.concat |> g", "xs |> List.concatMap f |> g", "List.concat"),
        becomes("List.map f xs |> List.concat", "List.concatMap f xs", "List.concat"),
        becomes("g >> List.map f >> List.concat >> h", "g >> List.concatMap f >> h", "List.concat"),
        becomes("List.concat << List.map f << g", "List.concatMap f << g", "List.concat"),
        becomes(
            "g >> List.map f >> (h << List.concat)", "g >> List.concatMap f >> h", "List.concat"),
        becomes("(g >> List.map f) >> List.concat", "g >> List.concatMap f", "List.concat"),
        becomes("not << List.isEmpty << List.filter f", "List.any f", "List.isEmpty"),
        becomes("g (List.map identity)", "g identity", "List.map"),
        becomes("g (List.repeat 0)", "g (always [])", "List.repeat"),
        becomes("List.singleton >> List.map f", "f >> List.singleton", "List.map"),
        becomes("identity f a b", "f a b", "identity"),
        becomes("0 == List.length xs", "List.isEmpty xs", "=="),
        stays("g (List.partition (always True)) (always a) (Tuple.pair a) identity"),
        stays("f >> Tuple.pair a"));
  }

  @TestFactory
  Stream<DynamicTest> functionsByWhatTheyDo() {
    return RuleCases.of(
        new Simplify(),
        becomes("List.map (\\x -> x) xs", "xs", "List.map"),
        becomes("List.map (\\( x, y ) -> ( x, y )) xs", "xs", "List.map"),
        becomes("List.filter (\\_ -> True) xs", "xs", "List.filter"),
        becomes("List.filterMap (\\x -> Just x) xs", "xs", "List.filterMap"),
        becomes("List.map (\\( k, _ ) -> k) (Dict.toList a)", "Dict.keys a", "List.map"),
        becomes("List.any ((==) a) xs", "List.member a xs", "List.any"),
        becomes("List.any (\\x -> x == a) xs", "List.member a xs", "List.any"),
        becomes("Maybe.andThen (f >> g >> Just) a", "Maybe.map (f >> g) a", "Maybe.andThen"),
        becomes("Maybe.andThen (Just << g << f) a", "Maybe.map (g << f) a", "Maybe.andThen"),
        becomes(
            "Maybe.andThen (\\{ x } -> Just x) a", "Maybe.map (\\{ x } -> x) a", "Maybe.andThen"),
        becomes("List.indexedMap (always f) xs", "List.map f xs", "List.indexedMap"),
        becomes(
            "List.foldl (\\( k, v ) sum -> k + v + sum) 0 (Dict.toList a)",
            "Dict.foldl (\\k v sum -> k + v + sum) 0 a",
            "List.foldl"),
        stays("List.any (\\x -> x == f x) xs"),
        stays("List.indexedMap (\\i x -> f i x) xs"),
        stays("List.map (\\( x, y ) -> ( y, x )) xs"),
        stays("Dict.update a (\\old -> Just (f old)) b"),
        stays("List.foldl (f a) b (Dict.values c)"));
  }

  @TestFactory
  Stream<DynamicTest> sideConditionsAndHazards() {
    return RuleCases.of(
        new Simplify(),
        becomes("List.take -1 xs", "[]", "List.take"),
        becomes("\"<\" ++ s ++ \"\"", "\"<\" ++ s", "++"),
        becomes("[ a ] ++ [ b ] ++ xs", "a :: b :: xs", "++"),
        becomes(
                "Cmd.batch [ Cmd.none, a, Cmd.none, Cmd.batch [ b, c ] ]",
                "Cmd.batch [ a, b, c ]",
                "Cmd.batch")
            .saying("`Cmd.batch [ ..., Cmd.none, ... ]`"),
        becomes("n * 0", "0", "*").unsafe(),
        becomes("not (a < b)", "a >= b", "not").unsafe(),
        becomes("n // 1", "n", "//").unsafe(),
        becomes(
                "List.map (\\x -> Debug.log s x) xs |> List.head",
                "List.head xs |> Maybe.map (\\x -> Debug.log s x)",
                "List.head")
            .unsafe(),
        stays("n - n")
            .file(
                "elm-fix.json", "{ \"rules\": [{ \"rule\": \"Simplify\", \"expectNaN\": true }] }"),
        stays("List.take n xs"),
        stays("0 / 0"),
        stays("s ++ a ++ \"\""),
        stays("xs ++ [ a ] ++ ys"),
        stays(
            """
            [ a, b ]
                ++ [ c, n ]"""),
        stays("String.slice 1 -1 s"),
        stays("always a (Debug.log s b)"),
        Case.of(
            "a function that leads to a log",
            """
            run a =
                Tuple.first ( a, stop a )


            stop a =
                note a


            note a =
                Debug.log "" a"""),
        stays("Debug.log s b |> (\\_ -> a)"),
        Case.of(
            "a value that needs its lambda to refer to itself",
            """
            import Random


            deep : Random.Generator Int
            deep =
                Random.int 0 1 |> Random.andThen (\\_ -> again)


            again : Random.Generator Int
            again =
                Random.map negate deep
            """),
        Case.of(
            "the same in a let",
            """
            import Array


            run n =
                let
                    sizes () =
                        Array.initialize n (\\_ -> Array.length (sizes ()))
                in
                sizes
            """));
  }

  @TestFactory
  Stream<DynamicTest> resolvedNames() {
    return RuleCases.of(
        new Simplify(),
        Case.of(
                "exposed and aliased",
                """
                import List as L exposing (concat)


                run f xs =
                    concat (L.map f xs)""")
            .finds("concat")
            .becomes(
                """
                import List as L exposing (concat)


                run f xs =
                    L.concatMap f xs"""),
        Case.of(
            "a local that hides a core name",
            """
            run identity a =
                identity a"""),
        Case.of(
            "a function of the module's own",
            """
            not a =
                a


            run =
                not True"""),
        Case.of(
                "a module of the project with a package's name",
                """
                import Random


                run a =
                    Random.map identity a

                module Random exposing (map)


                map _ a =
                    [ a ]
                """)
            .file("elm.json", Trees.application(List.of("elm/core"), List.of())),
        Case.of(
                "a hidden name is qualified",
                """
                run not xs =
                    not (List.length xs > 0)""")
            .finds(">")
            .becomes(
                """
                run not xs =
                    not (Basics.not (List.isEmpty xs))"""),
        Case.of(
                "a new parameter hides nothing",
                """
                import Dict


                run f k d =
                    List.foldl f k (Dict.keys d)""")
            .finds("List.foldl")
            .becomes(
                """
                import Dict


                run f k d =
                    Dict.foldl (\\k2 _ -> f k2) k d"""),
        Case.of(
                "an alias that makes the new name ambiguous",
                """
                import Lists as List


                run f xs =
                    List.concat (List.map f xs)

                module Lists exposing (concatMap)


                concatMap =
                    1
                """)
            .finds("List.concat")
            .becomes(
                """
                import List as ListModule
                import Lists as List


                run f xs =
                    ListModule.concatMap f xs
                """),
        Case.of(
                "the same where no second import can help",
                """
                import Dict
                import Dicts as Dict


                run d =
                    List.length (Dict.toList d)

                module Dicts exposing (size)


                size =
                    1
                """)
            .finds("List.length")
            .saying("`Dict.size` could mean two things"));
  }

  @Test
  void aFindingStaysTheSameWhenItsCodeIsLaidOutAnew() {
    List<String> identities =
        Stream.of(
                """
                run f xs =
                    List.concat (List.map f xs)""",
                """


                run f xs =
                    xs
                        |> List.map f
                        |> List.concat""")
            .map(code -> Simplified.analyse(Trees.project(code)).findings().get(0).identityAt(""))
            .toList();
    assertThat(identities.get(0)).isEqualTo(identities.get(1));
  }
}
