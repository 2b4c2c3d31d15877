package dev.elmfix.rules.simplify.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.lint.Rule;
import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriteTest {
  private static final String MONEY =
      """

      module Money exposing (Money(..), format, pair, toFloat)


      type Money
          = Cents Int


      toFloat (Cents cents) =
          Basics.toFloat cents / 100


      format money =
          digits money


      digits money =
          String.fromFloat (toFloat money)


      pair =
          Tuple.pair
      """;

  private static final String OLD =
      """

      module Old exposing (add, show)


      add a b =
          a + b


      show n =
          String.fromInt n
      """;

  @TestFactory
  Stream<DynamicTest> aReplacement() {
    return RuleCases.of(
        rewrite("String.fromFloat (Money.toFloat m)", "Money.format m"),
        Case.of(
                "however it is imported and written",
                """
                import Money as M exposing (toFloat)


                run a =
                    ( String.fromFloat (M.toFloat a)
                    , a
                        |> M.toFloat
                        |> String.fromFloat
                    , List.map (String.fromFloat << M.toFloat)
                    )
                """
                    + MONEY)
            .finds("String.fromFloat", "String.fromFloat", "String.fromFloat")
            .saying("Write `Money.format m` instead of", "Prices need a currency.")
            .becomes(
                """
                import Money as M exposing (toFloat)


                run a =
                    ( M.format a
                    , a
                        |> M.format
                    , List.map M.format
                    )
                """),
        Case.of(
                "in its own module, but not in what the replacement is made of",
                """
                import Money


                run =
                    Money.format
                """
                    + MONEY
                    + """


        label a =
            String.fromFloat (toFloat a)""")
            .finds("String.fromFloat")
            .becomes(
                MONEY
                    + """


        label a =
            format a"""),
        Case.of(
            "another function of the name",
            """
            run a =
                String.fromFloat (toFloat a)"""));
  }

  @TestFactory
  Stream<DynamicTest> imports() {
    String user =
        """
        import Old


        run a =
            [ Old.show a, Old.show 1 ]
        """;
    String newer =
        """

        module New exposing (show)


        show =
            String.fromInt
        """;
    return RuleCases.of(
        rewrite("Old.show", "New.show"),
        Case.of("a missing one is added", user + OLD + newer)
            .finds("Old.show", "Old.show")
            .becomes(
                """
                import New
                import Old


                run a =
                    [ New.show a, New.show 1 ]"""),
        Case.of(
                "under an alias if its name is taken",
                """
                import Old as New


                run =
                    New.show
                """
                    + OLD
                    + newer)
            .finds("New.show")
            .becomes(
                """
                import New as NewModule
                import Old as New


                run =
                    NewModule.show"""),
        Case.of(
                "not if it makes a cycle",
                user
                    + OLD
                    + newer.replace(
                        "(show)\n",
                        """
                        (show)

                        import Api
                        """))
            .finds("Old.show", "Old.show")
            .saying("import cycle"),
        Case.of("not if there is no such module", user + OLD)
            .finds("Old.show", "Old.show")
            .saying("is known to have `New`"),
        Case.of("not if it lacks the name", user + OLD + newer.replace("show", "print"))
            .finds("Old.show", "Old.show")
            .saying("`New` is not known to expose `show`"),
        Case.of("not from the tests", user + OLD)
            .file("tests/New.elm", newer.stripLeading())
            .finds("Old.show", "Old.show")
            .saying("Only tests can import `New`"));
  }

  @TestFactory
  Stream<DynamicTest> shapes() {
    String start =
        """
        import Old


        run b r =
           \s""";
    return RuleCases.of(
        List.of(
            new Rewrite("Plus", "Old.add a b", Optional.of("b + a"), Optional.empty()),
            new Rewrite(
                "Chain", "List.sort >> List.head", Optional.of("List.minimum"), Optional.empty()),
            new Rewrite(
                "Point",
                "{ x = n, y = n }",
                Optional.of("(\\v -> { x = v, y = v * 1 }) n"),
                Optional.empty()),
            new Rewrite("Renamed", ".old", Optional.of(".new"), Optional.empty()),
            new Rewrite("Field", "String.length u.name", Optional.of("u.size"), Optional.empty()),
            new Rewrite(
                "Default", "if m == Nothing then a else b", Optional.empty(), Optional.empty()),
            new Rewrite(
                "Items",
                "String.concat [ a_, \"-\", b_ ]",
                Optional.of("String.join \"-\" [ a_, b_ ]"),
                Optional.empty())),
        List.of(
            Case.of("missing arguments", start + "( 2 * Old.add b r, Old.add (b * 2) )\n" + OLD)
                .finds("Old.add", "Old.add")
                .becomes(start + "( 2 * (r + b), \\b2 -> b2 + b * 2 )"),
            Case.of(
                    "a composition",
                    """
                    run xs =
                        List.head (List.sort xs)""")
                .finds("List.head")
                .becomes(
                    """
                    run xs =
                        List.minimum xs"""),
            Case.of(
                    "a record in any order",
                    """
                    run a =
                        ( { y = a, x = a }, { x = a, y = 1 } )""")
                .finds("{ y = a, x = a }")
                .becomes(
                    """
                    run a =
                        ( (\\v -> { x = v, y = v * 1 }) a, { x = a, y = 1 } )"""),
            Case.of(
                    "a field's name",
                    """
                    run f =
                        ( (f 1).old, List.map .old )""")
                .finds("old", ".old")
                .becomes(
                    """
                    run f =
                        ( (f 1).new, List.map .new )"""),
            Case.of(
                    "a field",
                    """
                    run f =
                        String.length (f 1).name""")
                .finds("String.length")
                .becomes(
                    """
                    run f =
                        (f 1).size"""),
            Case.of(
                    "without a replacement",
                    """
                    run a =
                        if Nothing == a then 1 else 2""")
                .finds("if")
                .saying("is not allowed in this project"),
            Case.of(
                    "runs of items",
                    """
                    run a b =
                        String.concat [ a, "-", b ]""")
                .finds("String.concat")
                .becomes(
                    """
                    run a b =
                        String.join "-" [ a, b ]""")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "List.map (f; f; match; not an Elm expression",
        "''; f; match; not an Elm expression",
        "List.map f; A.map f,; replace; not an Elm expression",
        "x; A.f x; match; matches every expression",
        "toMoney x; A.f x; match; matches every call",
        "f >> g; f; match; matches every call",
        "Cents n; n; match; needs the full name of its module",
        "A.f x; A.g y; replace; `y` is not a variable of `match`",
        "A.f (\\x -> y); A.g x; replace; `x` is not a variable of `match`",
        "A.f x; \\x -> x; replace; needs another name",
        "A.f (\\max -> y); y; match; means `Basics.max`",
        "A.f x; A.g (A.f x); replace; would never end",
        "A.f x y; A.f y x; replace; would never end",
        "A.f x (\\x -> y); y; match; needs another name",
        "A.f x_; A.g; match; belongs in a list",
        "A.f x; let y = x in y; replace; cannot hold a `case` or a `let`",
        "A.f (\\{ x } -> y); y; match; a parameter other than"
      })
  void aRewriteThatMakesNoSenseIsRefused(String match, String replace, String key, String reason) {
    assertThatThrownBy(() -> rewrite(match, replace))
        .isInstanceOfSatisfying(
            RewriteException.class, fault -> assertThat(fault.key()).isEqualTo(key))
        .hasMessageContaining(reason);
  }

  private static Rule rewrite(String match, String replace) {
    return new Rewrite("Ours", match, Optional.of(replace), Optional.of("Prices need a currency."));
  }
}
