package dev.elmfix.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Import;
import dev.elmfix.testing.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final String TWO_DEFINITIONS =
      """
      run c =
          let
              -- rarely needed
              a =
                  1

              b =
                  2
          in
          if c then
              a

          else
              b""";

  @Test
  void aReplacedNodeLeavesItsCommentsBehind() {
    Snippet code = Snippet.of("run a = max {- why -} a 1");
    assertThat(code.after(Edits.replace(code.module(), code.find(Expr.Call.class, "max"), "a")))
        .isEqualToIgnoringWhitespace("run a = {- why -} a");
  }

  @Test
  void wordsStayApart() {
    Snippet code = Snippet.of("run f a = f(1)a");
    Expr one = code.find(Expr.Parenthesized.class, "(1)");
    assertThat(code.after(Edits.replace(code.module(), one, "a"))).isEqualTo("run f a = f a a");
  }

  @Test
  void itemsGoWithTheirSeparators() {
    Snippet code = Snippet.of("run = [ 1, 2, 3, 4 ]");
    List<Expr> items = code.find(Expr.ListOf.class, "[").items();
    assertThat(code.after(Edits.removeItems(code.module(), items, List.of(0, 2, 3))))
        .isEqualTo("run = [ 2 ]");
  }

  @Test
  void aBodyThatLeavesItsLetKeepsItsGrouping() {
    Snippet code = Snippet.of("run = 2 * let a = 0 in 3 + 4");
    Expr.Let let = code.find(Expr.Let.class, "let");
    assertThat(code.after(LetEdits.remove(code.module(), let, List.of(0))))
        .isEqualTo("run = 2 * (3 + 4)");
  }

  @Test
  void movedCodeIsIndentedAnewButForItsStrings() {
    Snippet code =
        Snippet.of(
            """
            run =
                identity
                    (String.append
                        \"""a
                        b\"""
                    )
            """);
    Expr.Call call = code.find(Expr.Call.class, "identity");
    assertThat(code.after(Edits.replaceByPart(code.module(), call, call.arguments().get(0))))
        .isEqualTo(
            """
            run =
                (String.append
                    \"""a
                        b\"""
                )""");
  }

  @Test
  void aDefinitionMovesWithItsComment() {
    Snippet code = Snippet.of(TWO_DEFINITIONS);
    Expr.Let let = code.find(Expr.Let.class, "let");
    assertThat(
            code.after(LetEdits.move(code.module(), let, 0, code.find(Expr.Variable.class, "a"))))
        .isEqualTo(
            """
            run c =
                let
                    b =
                        2
                in
                if c then
                    let
                        -- rarely needed
                        a =
                            1
                    in
                    a

                else
                    b""");
  }

  @Test
  void exposingAndDocsStayInStep() {
    Snippet code =
        Snippet.of(
            """
            module Api exposing (a, b)

            {-| Letters.

            @docs a, b

            -}

            a = 1
            b = 2
            c = 3
            """);
    assertThat(code.after(ExposingEdits.unexpose(code.module(), "a").orElseThrow()))
        .contains("exposing (b)", "@docs b");
    assertThat(code.after(ExposingEdits.expose(code.module(), "c", "a")))
        .contains("exposing (a, b, c)", "@docs a, b, c");
  }

  @Test
  void aModuleKeepsOneExportAndOneDeclaration() {
    ResolvedModule module =
        Snippet.of(
                """
                module Api exposing (a)

                a = 1
                """)
            .module();
    assertThat(ExposingEdits.unexpose(module, "a")).isEmpty();
    assertThat(TopLevelEdits.removeDeclarations(module, module.syntax().declarations())).isEmpty();
  }

  @Test
  void aRenamedImportIsSortedAndTakesItsUsesAlong() {
    Snippet code =
        Snippet.of(
            """
            import Array
            import Dict

            run = Array.empty
            """);
    Import array = code.module().syntax().imports().get(0);
    assertThat(code.after(TopLevelEdits.renameImport(code.module(), array, "Set")))
        .isEqualTo(
            """
            import Dict
            import Set

            run = Set.empty""");
  }
}
