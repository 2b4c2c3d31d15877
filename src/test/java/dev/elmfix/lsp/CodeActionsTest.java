package dev.elmfix.lsp;

import static dev.elmfix.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionResolveSupportCapabilities;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeActionsTest {
  private static final String MAIN = "src/Main.elm";
  private static final String MONEY = "src/Money.elm";
  private static final String OLD = "src/Old.elm";
  private static final Map<String, String> PROJECT =
      Trees.project(
          """
          module Main exposing (main)

          import Dict
          import Html
          import Money
          import Set


          main =
              Html.text (Money.format True (identity "5"))

          module Money exposing (format)

          import Array


          format isShort amount =
              "$" ++ amount

          module Old exposing (a)


          a =
              1
          """);

  @TempDir Path folder;
  private TestEditor editor;

  private void start(Consumer<InitializeParams> adjust) {
    editor = new TestEditor(Cli.in(folder).commit(PROJECT));
    editor.start(adjust);
    editor.type(MAIN, PROJECT.get(MAIN));
  }

  @AfterEach
  void nothingWasWritten() throws IOException {
    editor.close();
    assertThat(Cli.in(folder).git("status", "--porcelain")).isBlank();
  }

  @Test
  void aQuickFixEditsOnlyItsLines() {
    start(params -> {});
    CodeAction fix = editor.action(MAIN, 3, "Fix: Import `Dict`");
    assertThat(fix.getKind()).isEqualTo(CodeActionKind.QuickFix);
    assertThat(fix.getIsPreferred()).isTrue();
    assertThat(fix.getDiagnostics()).containsExactly(editor.diagnostics(MAIN).get(0));
    assertThat(fix.getEdit().getDocumentChanges().get(0).getLeft().getEdits())
        .containsExactly(new TextEdit(new Range(new Position(2, 0), new Position(3, 0)), ""));
  }

  @Test
  void aFixAcrossFilesIsOneEditForTheirVersions() {
    start(params -> {});
    editor.replace(MAIN, "\"5\"", "\"6\"");
    editor.apply(editor.action(MONEY, 6, "Fix: "));
    assertThat(editor.text(MAIN)).contains("Money.format (identity \"6\")");
    assertThat(editor.text(MONEY)).contains("format amount =");
  }

  @Test
  void anUnsafeFixSaysSoAndIsNeverAppliedWithOthers() {
    start(params -> {});
    editor.type(
        MAIN,
        """
        port module Main exposing (main)

        import Html
        import Money


        port save : String -> Cmd msg


        main =
            Html.text (Money.format True "5")
        """);
    CodeAction fix = editor.action(MAIN, 7, "Unsafe fix: ");
    assertThat(fix.getTitle()).contains("JavaScript");
    assertThat(fix.getIsPreferred()).isFalse();
    assertThat(editor.actions(MAIN, 7, "source.fixAll")).isEmpty();
  }

  @Test
  void aFixIsScreenedBeforeItIsOffered() {
    start(params -> {});
    editor.type(
        MAIN,
        """
        module Main exposing (main)

        import Html
        import Money


        main =
            let
                logged =
                    Debug.log "start" 1
            in
            Html.text (Money.format True "5")
        """);
    assertThat(editor.action(MAIN, 9, "Unsafe fix: ").getTitle()).contains("`logged`");
  }

  @Test
  void allOfARuleIsFixedInOneFileOrInAll() {
    start(params -> {});
    assertThat(
            editor
                .action(MAIN, 3, "Fix all NoUnused.Variables in this")
                .getEdit()
                .getDocumentChanges())
        .hasSize(1);
    editor.apply(editor.action(MAIN, 3, "Fix all NoUnused.Variables in all"));
    editor.sees(MAIN, "Simplify:8");
    editor.sees(MONEY, "NoUnused.Parameters:4");
  }

  @Test
  void fixingAllStaysInItsFile() {
    start(params -> {});
    editor.apply(editor.actions(MAIN, 1, "source.fixAll").get(0));
    editor.sees(MAIN);
    assertThat(editor.text(MAIN)).contains("Money.format True \"5\"");
    editor.apply(editor.actions(MONEY, 1, "source").get(0));
    assertThat(editor.text(MONEY)).contains("isShort").doesNotContain("Array");
    assertThat(editor.actions(OLD, 1, "source.fixAll")).isEmpty();
  }

  @Test
  void aBulkFixIsWorkedOutWhenItIsChosen() {
    CodeActionCapabilities lazy = new CodeActionCapabilities();
    lazy.setDataSupport(true);
    lazy.setResolveSupport(new CodeActionResolveSupportCapabilities(List.of("edit")));
    start(params -> params.getCapabilities().getTextDocument().setCodeAction(lazy));
    CodeAction all = editor.action(MAIN, 3, "Fix all NoUnused.Variables in this");
    assertThat(all.getEdit()).isNull();
    editor.replace(MAIN, "import Dict", "import Array\nimport Dict");
    editor.apply(await(editor.server.getTextDocumentService().resolveCodeAction(all)));
    editor.sees(MAIN, "Simplify:8");
  }

  @Test
  void exceptionsGoIntoANewOrUnsavedConfiguration() {
    start(params -> {});
    CodeAction first = editor.action(MAIN, 3, "Make an exception");
    assertThat(first.getEdit().getDocumentChanges().get(0).getRight())
        .isEqualTo(new CreateFile(editor.uri("elm-fix.json")));
    editor.type("elm-fix.json", "");
    editor.sees(MAIN, "Error:1");
    editor.apply(first.getEdit().getDocumentChanges().get(1).getLeft().getEdits(), "elm-fix.json");
    assertThat(editor.messages).isEmpty();
    editor.sees(MAIN, "NoUnused.Variables:6", "Simplify:10");
    editor.apply(editor.action(MAIN, 10, "Make an exception"));
    editor.sees(MAIN, "NoUnused.Variables:6");
  }

  @Test
  void deletingUnsavedWorkIsUnsafe() {
    start(params -> {});
    CodeAction delete = editor.action(OLD, 1, "Fix: ");
    assertThat(delete.getIsPreferred()).isFalse();
    assertThat(delete.getEdit().getDocumentChanges().get(0).getRight())
        .isEqualTo(new DeleteFile(editor.uri(OLD)));
    editor.replace(OLD, "1", "2");
    assertThat(editor.action(OLD, 1, "Unsafe fix: ").getTitle()).contains("not saved");
  }

  @Test
  void aPlainEditorGetsPlainEdits() {
    start(params -> params.setCapabilities(new ClientCapabilities()));
    assertThat(editor.actions(OLD, 1)).isEmpty();
    List<TextEdit> edits =
        editor.action(MAIN, 3, "Fix: ").getEdit().getChanges().get(editor.uri(MAIN));
    assertThat(TestEditor.edited(PROJECT.get(MAIN), edits))
        .isEqualTo(PROJECT.get(MAIN).replace("import Dict\n", ""));
  }

  @Test
  void fixesLeaveHalfTypedCodeAndItsCalleesAlone() {
    start(params -> {});
    editor.replace(MAIN, "\"5\"))", "\"5\" Set.");
    editor.apply(editor.actions(MAIN, 1, "source.fixAll").get(0));
    assertThat(editor.text(MAIN))
        .isEqualTo(PROJECT.get(MAIN).replace("\"5\"))", "\"5\" Set.").replace("import Dict\n", ""));
    editor.apply(editor.action(MONEY, 6, "Fix: "));
    assertThat(editor.text(MONEY)).contains("format _ amount =");
  }

  @Test
  void lineEndsAreKept() {
    start(params -> {});
    String text = PROJECT.get(MAIN).replace("\n", "\r\n");
    editor.type(MAIN, text);
    editor.apply(editor.action(MAIN, 10, "Fix: "));
    assertThat(editor.text(MAIN)).isEqualTo(text.replace("(identity \"5\")", "\"5\""));
  }
}
