package dev.elmfix.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.testing.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttachedCommentsTest {
  private static final String BRANCHES =
      """
      run n =
          case n of
              -- SMALL
              -- One is
              -- the first.
              1 ->
                  10

              -- Two follows.
              2 ->
                  20

              -- The rest.
              _ ->
                  0""";

  private static Expr bodyOf(Snippet code) {
    return ((Declaration.Value) code.module().declaration("run").orElseThrow()).body();
  }

  private static String withoutBranch(int index) {
    Snippet code = Snippet.of(BRANCHES);
    return code.after(
        Edits.removeItems(code.module(), ((Expr.Case) bodyOf(code)).branches(), List.of(index)));
  }

  private static List<String> lost(String before, String after) {
    String header = "module A exposing (..)\n";
    SyntaxTree tree = Parser.parseModule(header + before);
    return AttachedComments.lost(tree, Parser.parseModule(header + after)).stream()
        .map(tree.text()::slice)
        .toList();
  }

  @Test
  void aBranchTakesItsCommentsAndLeavesAHeading() {
    assertThat(withoutBranch(0))
        .isEqualTo(
            """
            run n =
                case n of
                    -- SMALL
                    -- Two follows.
                    2 ->
                        20

                    -- The rest.
                    _ ->
                        0""");
    assertThat(withoutBranch(2)).contains("Two follows").endsWith("20");
  }

  @Test
  void soDoesADefinitionEvenWithItsLet() {
    Snippet code =
        Snippet.of(
            """
            run =
                let
                    -- Set apart by an empty line.

                    -- About a.
                    a =
                        1

                    -- About b.
                    b =
                        2
                in
                3""");
    Expr.Let let = (Expr.Let) bodyOf(code);
    assertThat(code.after(LetEdits.remove(code.module(), let, List.of(0))))
        .contains("Set apart", "About b")
        .doesNotContain("About a");
    assertThat(code.after(LetEdits.remove(code.module(), let, List.of(0, 1))))
        .contains("Set apart")
        .doesNotContain("About");
    assertThat(code.after(LetEdits.inlineAsBody(code.module(), let, 0)))
        .contains("About a", "About b");
  }

  @Test
  void noOtherCommentMayGo() {
    assertThat(lost(BRANCHES, withoutBranch(0))).isEmpty();
    assertThat(lost(BRANCHES, withoutBranch(0).replace("-- SMALL", "")))
        .containsExactly("-- SMALL");
    assertThat(lost(BRANCHES, BRANCHES.replace("-- The rest.", "")))
        .containsExactly("-- The rest.");
  }
}
