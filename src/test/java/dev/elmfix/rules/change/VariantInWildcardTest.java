package dev.elmfix.rules.change;

import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VariantInWildcardTest {
  private static final String GROWN =
      """
      type T = A | B | C[+ | New+]
      """;

  /** A function of {@code t} and {@code u} whose branches are parted by semicolons. */
  private static String match(String name, String subject, String branches) {
    return """
        %s t u =
          case %s of
            %s
        """
        .formatted(name, subject, branches.replace("; ", "\n    "));
  }

  private static String label(String branches) {
    return match("label", "t", branches);
  }

  @TestFactory
  Stream<DynamicTest> asks() {
    String plain = "A -> 1; B -> 2; _ -> 0";
    return RuleCases.of(
        new VariantInWildcard(),
        Diff.of("once, naming every declaration", GROWN + label(plain) + match("rank", "u", plain))
            .finds("New")
            .saying("`New` falls into a `_ ->` branch in `Api.label` and `Api.rank`"),
        Diff.of(
                "exactly half named",
                """
                type T = A | B | C | D[+ | New+]
                """
                    + label(plain))
            .finds("New"),
        Diff.of("an unused name", GROWN + label("A -> 1; B -> 2; other -> 0")).finds("New"),
        Diff.of("a tuple", GROWN + match("f", "( u, t )", "( 1, A ) -> 1; ( _, B ) -> 2; _ -> 0"))
            .finds("New"),
        Diff.of(
                "a tuple of wildcards",
                GROWN + match("f", "( t, u )", "( A, A ) -> 1; ( B, B ) -> 2; ( _, _ ) -> 0"))
            .finds("New"),
        Diff.of(
                "wildcards beside conditions",
                GROWN
                    + match(
                        "f",
                        "( t, u )",
                        "( A, _ ) -> 1; ( B, _ ) -> 2; ( _, True ) -> 3; ( _, False ) -> 4"))
            .finds("New"),
        Diff.of("inside a Maybe", GROWN + label("Just A -> 1; Just B -> 2; _ -> 0")).finds("New"),
        Diff.of(
                "only the unhandled of two",
                """
                type T = A | B | C[+ | New | Newer+]
                """
                    + label("A -> 1; B -> 2; [+New -> 3; +]_ -> 0"))
            .finds("Newer"),
        Diff.of(
                "built by the function but not matched",
                GROWN + label("A -> B; B -> [-C-][+New+]; _ -> A"))
            .finds("New"),
        Diff.of(
                "a renamed type and function",
                """
                type [-T-][+Kind+] = A | B | C[+ | New+]
                """
                    + match("[-label-][+title+]", "t", plain))
            .finds("New")
            .saying("`Api.title`"),
        Diff.of(
                "the new one beside a renamed one",
                """
                type T = A | B | [-Old-][+New | Fresh+]
                first = [-Old-][+Fresh+]
                """
                    + label(plain))
            .finds("New"),
        Diff.of(
                "a new one in place of an unrelated one",
                """
                type T = [-Old | -]A | B | C[+ | New Int+]
                """
                    + label(plain))
            .finds("New"),
        Diff.of(
                "a type of a renamed file, matched in another module",
                """
                import [-Kind-][+Sort+] as K
                """
                    + label("K.A -> 1; K.B -> 2; _ -> 0")
                    + """
                    module [-Kind-][+Sort+] exposing (..)
                    """
                    + GROWN)
            .finds("New"),
        Diff.of(
                "a type that moved to another module",
                """
                [+import Kind exposing (..)
                +][-type T = A | B | C
                -]"""
                    + label(plain)
                    + """
                    [+module Kind exposing (..)
                    type T = A | B | C | New
                    +]""")
            .finds("New"));
  }

  @TestFactory
  Stream<DynamicTest> staysSilent() {
    String plain = label("A -> 1; B -> 2; _ -> 0");
    return RuleCases.of(
        new VariantInWildcard(),
        Diff.of(
            "one named",
            """
            type T = A | B[+ | New+]
            """
                + label("A -> 1; _ -> 0")),
        Diff.of(
            "less than half named",
            """
            type T = A | B | C | D | E[+ | New+]
            """
                + plain),
        Diff.of("handled", GROWN + label("A -> 1; B -> 2; [+New -> 3; +]_ -> 0")),
        Diff.of(
            "a new wildcard",
            """
            type T = A | B[+ | New+]
            """
                + label("A -> 1; B -> 2[+; _ -> 0+]")),
        Diff.of("a new function", GROWN + "[+" + plain + "+]"),
        Diff.of(
            "a new case beside an old one",
            GROWN
                + """
                f t = [+(case t of
                        B -> 1
                        C -> 2
                        _ -> 0) + +]
                  case t of
                    A -> 1
                    _ -> 0
                """),
        Diff.of(
            "a new type",
            """
            one = 1
            [+type T = A | B | New
            """
                + plain
                + "+]"),
        Diff.of(
            "a renamed variant",
            """
            type T = A | B | [-C-][+New+]
            """
                + plain),
        Diff.of(
            "a renamed and moved variant",
            """
            type T = [+New | +]A | B[- | C-]
            """
                + plain),
        Diff.of(
            "a variant renamed with its argument",
            """
            type alias [-Id-][+Key+] = Int
            type T = A | B | [-C Id-][+New Key+]
            """
                + plain),
        Diff.of(
            "a renamed type",
            """
            type [-T-][+Kind+] = A | B | C
            """
                + plain),
        Diff.of("the value is passed on", GROWN + label("A -> B; B -> A; other -> other")),
        Diff.of(
            "each position names only one",
            GROWN + match("f", "( t, u )", "( A, _ ) -> 1; ( _, B ) -> 2; _ -> 0")),
        Diff.of(
            "handled inside the wildcard",
            GROWN + label("A -> 1; B -> 2; _ -> [+if t == New then 3 else +]0")),
        Diff.of(
            "handled around the case",
            GROWN
                + """
                f t = [+case t of
                  New -> 3
                  _ ->+]
                   case t of
                    A -> 1
                    B -> 2
                    _ -> 0
                """),
        Diff.of(
            "handled in an enclosing tuple, under another name",
            GROWN
                + """
                f model u =
                  case ( model.kind, u ) of
                    [+( New, _ ) -> 3
                    +]( _, 0 ) -> 4
                    ( kind, _ ) ->
                      case kind of
                        A -> 1
                        B -> 2
                        _ -> 0
                """),
        Diff.of(
            "handled around a case on a tuple",
            GROWN
                + """
                f found u =
                  case found of
                    Nothing -> 4
                    [+Just New -> 3
                    +]Just t ->
                      case ( t, u ) of
                        ( A, 0 ) -> 1
                        ( B, _ ) -> 2
                        _ -> 0
                """),
        Diff.of(
            "a namesake type of another module",
            """
            import Other
            type T = A | B | C
            """
                + plain
                + """
                module Other exposing (..)
                """
                + GROWN),
        Diff.of(
            "a case in an unused module",
            GROWN
                + """
                module Dead exposing (..)
                import Api exposing (..)
                """
                + plain));
  }
}
