package dev.elmfix.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final String HEADER = "module A exposing (..)\n";

  /** Shows how an expression was grouped. */
  private static String shape(String source) {
    return shape(Parser.parseExpression(source), source);
  }

  private static String shape(Expr expr, String source) {
    List<String> parts = new ArrayList<>();
    expr.forEachChild(child -> parts.add(shape(child, source)));
    if (expr instanceof Expr.Binary binary) {
      return "(" + String.join(" " + binary.operator().text() + " ", parts) + ")";
    }
    return parts.isEmpty()
        ? source.substring(expr.span().start(), expr.span().end())
        : expr.getClass().getSimpleName() + parts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a + b * c - d      # ((a + (b * c)) - d)
          a :: b ++ c        # (a :: (b ++ c))
          a |> f |> g        # ((a |> f) |> g)
          f <| g <| a        # (f <| (g <| a))
          f -1               # Call[f, Negate[1]]
          f {- -}-x          # Call[f, Negate[x]]
          a-1                # (a - 1)
          a- 1               # (a - 1)
          a - 1              # (a - 1)
          a * -b             # (a * Negate[b])
          (1,-2)             # Tuple[1, Negate[2]]
          (-a + 1)           # Parenthesized[(Negate[a] + 1)]
          (-)                # (-)
          f .x               # Call[f, .x]
          f.x.y              # Access[Access[f]]
          A.b.c              # Access[A.b]
          (.x)               # Parenthesized[.x]
          { a | x = 1 }      # Update[a, 1]
          a--b               # a
          \\n->-n            # Lambda[Negate[n]]
          f <| \\x -> x |> g # (f <| Lambda[(x |> g)])
          if a then b else if c then d else e # If[a, b, If[c, d, e]]
          """)
  void groupsLikeTheCompiler(String source, String expected) {
    assertThat(shape(source)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x =-1",
        "x = [0x1F, 1.5, 1E+3, 0, 0.5e1]",
        "x = {--} 1 --}",
        "x = 1 -- a\ttab",
        "x = \"a\tb\\u{1F600}\"",
        """
        x = \"""a " \\\"""\s
        \""\"""",
        "x = ['\\'', '\"', '😀']",
        """
        alias = effect
        infix = left right non""",
        "𝐚 = Éa中",
        "x = \\{} () _ -> 1",
        "x = [glsl| \" {- \t |]",
        """
        x =
              case a of
         A -> 1
         B -> 2""",
        """
        x = (case a of
          A -> 1
          )""",
        """
        x = let a = 1
                b = 2
         in a""",
        """
        x =
          let
            a = 1
            in a""",
        "x =\r\n  let\r\n    a : Int\r\n    a = 1\r\n  in\r\n  a\r\n",
        "x = case a of h :: t as whole -> 1",
        """
        {-| M -}
        import B
        {-| d -}
        -- c
        x = 1""",
        """
        import B as C exposing (D (..), (+), e)
        x = 1""",
        "port p : { a | b : () } -> ( Int, x )",
        """
        infix left 6 (+) = add
        add = 1""",
        "type T a = A a | B { } (List a)"
      })
  void acceptsTheCornersOfTheLanguage(String body) {
    assertThat(Parser.parseModule(HEADER + body).declarations()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x =\t1",
        "x = {- \t -} 1",
        "x = 0X1F",
        "x = 01",
        "x = 0e1",
        "x = 1.",
        "x = 1a",
        "x' = 1",
        "x _a = 1",
        "x = 'ab'",
        "x = \"\\q\"",
        "x = \"\\u{41}\"",
        """
        x = "a
        b\"""",
        "x = a < b < c",
        "x = f <| a |> g",
        "x = ( + )",
        "x = f \\a -> a",
        "x = { A.b | c = 1 }",
        """
        x = [ 1
        ]""",
        "x = case a of 1.5 -> 1",
        "x = case a of -1 -> 1",
        "x = let {-| d -} a = 1 in a",
        """
        x = 1
        {-| dangling -}""",
        """
        import B
        {-| d -}
        import C
        x = 1""",
        """
        x =
          let
          a = 1
          in a""",
        """
        x : Int
        y = 1""",
        """
        import B exposing ()
        x = 1""",
        """
        import B as C.D
        x = 1""",
        "x = 1 {- open",
        "x =\u00A01",
        " x = 1",
        "type = 1"
      })
  void refusesWhatTheCompilerRefuses(String body) {
    assertThatThrownBy(() -> Parser.parseModule(HEADER + body)).isInstanceOf(SyntaxException.class);
  }

  @Test
  void readsAnEffectModule() {
    SyntaxTree tree =
        Parser.parseModule(
            """
            effect module T where { command = MyCmd } exposing (a)
            a = 1""");
    assertThat(tree.header().orElseThrow().effectTypes())
        .extracting(Name::text)
        .containsExactly("MyCmd");
  }

  @Test
  void spansLeaveOutTrailingCommentsAndTheDocComment() {
    SyntaxTree tree = Parser.parseModule(HEADER + "import B\n{-| d -}\nx : T\nx = f a -- c\r\n");
    assertThat(tree.text().slice(tree.declarations().get(0)))
        .isEqualTo(
            """
            x : T
            x = f a""");
    assertThat(tree.comments()).extracting(tree.text()::slice).containsExactly("{-| d -}", "-- c");
  }

  @Test
  void columnsCountCodePoints() {
    SourceText text = new SourceText("\uFEFFa\r\n😀b");
    assertThat(List.of(text.column(1), text.line(6), text.column(6))).containsExactly(1, 2, 2);
    assertThat(text.offset(2, 2)).hasValue(6);
    assertThat(text.offset(2, 9)).isEmpty();
  }

  @Test
  void importsOfABrokenFileAreStillFound() {
    assertThat(
            ImportScanner.scan(
                """
                module (
                import {- c -}
                  A.B exposing (
                 import C
                important = ("""))
        .extracting(Identifier::text)
        .containsExactly("A.B", "C");
  }
}
