package dev.elmfix.rules.unused;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.review.Review;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class UnusedRecordFieldsTest {
  private static final String RULE = "NoUnused.RecordFields";
  private static final String HEADER = "module Api exposing (run)\n";
  private static final String POINT = "type alias Point = { x : Int, y : Int }\n";

  private static Case of(String name, String code) {
    return Case.of(name, HEADER + code);
  }

  /** A case whose result is its code without some pieces of text. */
  private static Case losing(String name, String code, String... pieces) {
    String result = code;
    for (String piece : pieces) {
      assertThat(result).contains(piece);
      result = result.replace(piece, "");
    }
    return of(name, code).becomes(HEADER + result);
  }

  @TestFactory
  Stream<DynamicTest> unread() {
    return RuleCases.of(
        new UnusedRecordFields(false),
        losing(
                "in a literal, an update, a constructor call and an annotation",
                POINT
                    + """
                    move : { x : Int, y : Int } -> Point
                    move p = { p | x = 2, y = 3 }
                    run = (move { x = 0, y = 1 }).x + (Point 4 5).x + (6 |> Point 7).x
                    """,
                ", y : Int",
                ", y = 3",
                ", y = 1",
                " 5",
                "6 |> ")
            .finds("y")
            .saying("The field `y` of `Point` is never read"),
        losing(
                "nested, and in a variant",
                """
                type alias Page = { size : { width : Int, depth : Int } }
                type State = Ready { page : Page, since : Int }
                width (Ready ready) = ready.page.size.width
                run = width (Ready { page = { size = { width = 1, depth = 2 } }, since = 3 })
                """,
                ", depth : Int",
                ", since : Int",
                ", depth = 2",
                ", since = 3")
            .finds("depth", "since"),
        losing(
                "a namesake with another type does not keep it",
                """
                type alias A = { id : Int, name : String }
                type alias B = { id : Int, name : Char }
                run = (A 1 "a").name ++ String.fromInt ((A 1 "a").id + (B 2 'b').id)
                """,
                ", name : Char",
                " 'b'")
            .finds("name"),
        of(
                "it only feeds itself, directly and through a let",
                POINT
                    + """
                    step p = { p | y = p.y + 1 }
                    leap p =
                        let
                            next = p.y * 2
                        in
                        { p | x = 1, y = next }
                    run = (leap (step (Point 0 0))).x
                    """)
            .finds("y")
            .becomes(
                HEADER
                    + """
                    type alias Point = { x : Int }
                    step p = p
                    leap p =
                        { p | x = 1 }
                    run = (leap (step (Point 0))).x
                    """),
        losing(
                "an extensible record names it, and only writes it",
                POINT
                    + """
                    reset : { a | x : Int, y : Int } -> { a | x : Int, y : Int }
                    reset p = { p | x = 0, y = 0 }
                    run = List.map (reset >> .x) [ Point 1 2 ]
                    """,
                ", y : Int",
                ", y = 0",
                " 2")
            .finds("y"),
        losing(
                "in the argument of an extensible alias",
                """
                type alias Named a = { a | name : String }
                type alias Pet = Named { legs : Int, age : Int }
                pet : Pet
                pet = { name = "", legs = 4, age = 1 }
                run = String.length pet.name + pet.legs
                """,
                ", age : Int",
                ", age = 1")
            .finds("age"),
        losing(
                "in another module",
                """
                import Geo
                run = (Geo.Point 1 2).x

                module Geo exposing (Point)
                """
                    + POINT,
                ", y : Int",
                " 2")
            .finds("y"),
        of(
                "a constructor that is passed on",
                POINT + "run = Maybe.map2 Point (Just 1) (Just 2) |> Maybe.map .x")
            .finds("y")
            .becomes(
                HEADER
                    + """
                    type alias Point = { x : Int }
                    run = Maybe.map2 (\\x _ -> Point x) (Just 1) (Just 2) |> Maybe.map .x
                    """),
        of(
                "the alias would not use its parameter",
                "type alias Box a = { n : Int, item : a }\nrun = (Box 1 ()).n")
            .finds("item"),
        losing(
                "its value logs",
                POINT + "run = (Point 1 (Debug.log \"\" 2)).x",
                ", y : Int",
                " (Debug.log \"\" 2)")
            .finds("y")
            .unsafe());
  }

  @TestFactory
  Stream<DynamicTest> read() {
    return RuleCases.of(
        new UnusedRecordFields(false),
        of(
            "by a pattern and an accessor",
            POINT + "f { x } = x\nrun = f (Point 1 2) + .y (Point 3 4)"),
        of(
            "through two extensible functions",
            POINT + "inner r = r.y\nouter r = r.x + inner r\nrun = outer (Point 1 2)"),
        of(
            "through a generic let function",
            POINT + "run =\n    let\n        sum r = r.x + r.y\n    in\n    sum (Point 1 2)"),
        of(
            "through a generic alias",
            """
            type alias Box a = { item : a }
            type alias Count = { item : Int }
            open : Box a -> a
            open box = box.item
            run = open (Count 1)
            """),
        of(
            "to feed another record's field",
            POINT
                + "type alias Height = { y : Int }\n"
                + "f p = Height p.y\nrun = (f (Point 1 2)).y + (Point 1 2).x"),
        of(
            "by a let that has another use",
            POINT
                + """
                step p =
                    let
                        next = p.y + 1
                    in
                    { p | x = next, y = next }
                run = (step (Point 0 0)).x
                """),
        of(
            "by ==, inside a custom type",
            POINT
                + "type Shape = Dot (List Point)\nf a b = Dot a == Dot b\nrun = f [ Point 1 2 ] []"),
        of(
            "by a generic helper that compares",
            POINT + "same a b = a == b\nrun = same (Point 1 2) (Point 3 4)"),
        of(
            "by comparing an extensible record",
            POINT + "same a b = a.x > 0 && a == b\nrun = same (Point 1 2) (Point 3 4)"),
        of("by Debug.toString", POINT + "run = Debug.toString (Point 1 2)"),
        of(
            "by a package's function",
            """
            import Regex
            type alias Options = { caseInsensitive : Bool, multiline : Bool }
            run = Regex.fromStringWith (Options True False) ""
            """),
        of("by whoever uses the entry point", POINT + "run = [ Point 1 2 ]"),
        Case.of(
            "by a port",
            "port module Api exposing (run)\n"
                + POINT
                + "port send : List Point -> Cmd msg\nrun = send [ Point 1 2 ]"),
        of(
            "a phantom record is never written",
            "type alias Ready = { hasName : () }\ntype Form a = Form\nform : Form Ready\nform = Form\nrun = always 1 form"),
        of(
                "by a definition with an error",
                POINT + "f : Point -> Int\nf p = p + 'a'\nrun = f (Point 1 2)")
            .broken(),
        of(
                "by an unknown package, through a generic helper",
                "import Missing\n"
                    + POINT
                    + "send : a -> Int\nsend x = Missing.send x\nrun = send (Point 1 2)")
            .file(
                "elm.json",
                Trees.APPLICATION.replaceFirst(
                    "\"direct\": \\{", "$0 \"acme/missing\": \"1.0.0\","))
            .broken());
  }

  private static final String DECODED =
      "import Json.Decode as D\n"
          + POINT
          + "run = D.map .x (D.map2 Point (D.field \"x\" D.int) (D.field \"y\" D.int))";

  @TestFactory
  Stream<DynamicTest> fromOutside() {
    String pipeline =
        """
        import Json.Decode as D
        type alias Point = { x : Int, y : Int }
        required name decoder = D.map2 (|>) (D.field name decoder)
        point = D.succeed Point |> required "x" D.int |> required "y" D.int
        run = D.map .y point
        """;
    String flags =
        """
        module Main exposing (main)
        type alias Flags = { x : Int, y : Int }
        main : Program Flags Int ()
        main = Platform.worker { init = \\f -> ( f.x, Cmd.none ), update = \\() m -> ( m, Cmd.none ), subscriptions = \\_ -> Sub.none }
        """;
    return RuleCases.of(
        new UnusedRecordFields(false),
        of("mapN", DECODED)
            .finds("y")
            .unsafe()
            .becomes(
                HEADER
                    + DECODED
                        .replace(", y : Int", "")
                        .replace("map2", "map")
                        .replace(" (D.field \"y\" D.int)", "")),
        losing("a pipeline", pipeline, "x : Int, ", " |> required \"x\" D.int").finds("x").unsafe(),
        Case.of("flags", flags).finds("y").unsafe().becomes(flags.replace(", y : Int", "")));
  }

  @Test
  void recommendedLeavesOutsideRecordsAlone() {
    Map<String, String> files = Trees.project(HEADER + DECODED);
    assertThat(Analyses.found(files, "recommended")).noneMatch(row -> row.startsWith(RULE));
    assertThat(Analyses.found(files, RULE)).hasSize(1);
  }

  @Test
  void aReviewPointsAtTheLastRead() {
    String code =
        HEADER
            + POINT
            + """
            type alias Other = { y : Char }
            f : Point -> Other -> Int
            f p other =
                Char.toCode other.y
                    + p.y
                    + p.x
            run = f (Point 1 2) (Other 'a')
            """;
    String head =
        code.replace("Char.toCode other.y", "Char.toCode (.y other)")
            .replace("        + p.y\n", "");
    Review review = Analyses.review(Trees.project(code), Trees.project(head), RULE);
    assertThat(review.findings()).hasSize(1);
    assertThat(review.cause(review.findings().get(0)).orElseThrow().line()).isEqualTo(7);
  }
}
