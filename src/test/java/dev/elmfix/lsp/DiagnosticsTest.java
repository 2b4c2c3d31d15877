package dev.elmfix.lsp;

import static dev.elmfix.lsp.TestEditor.await;
import static dev.elmfix.lsp.TestEditor.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.report.RuleManual;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCapabilities;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DiagnosticWorkspaceCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.GeneralClientCapabilities;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.eclipse.lsp4j.WorkspaceDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  private static final String MAIN = "src/Main.elm";
  private static final String MONEY = "src/Money.elm";
  private static final Map<String, String> PROJECT =
      Trees.project(
          """
          module Main exposing (main)

          import Html
          import Money


          main =
              Html.text (Money.format Money.zero)

          module Money exposing (format, zero)


          zero =
              "0"


          format amount =
              "$" ++ amount
          """);

  @TempDir Path folder;
  private TestEditor editor;

  private void start(String... flags) {
    Trees.write(folder, PROJECT);
    editor = new TestEditor(Cli.in(folder), flags);
    editor.start(params -> {});
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  @Test
  void unsavedTextIsCheckedUntilItIsDiscarded() {
    start();
    editor.replace(MAIN, "import Html", "import Dict\nimport Html");
    Diagnostic unused = editor.diagnostics(MAIN).get(0);
    assertThat(unused.getMessage()).isEqualTo("Import `Dict` is never used");
    assertThat(unused.getRange()).isEqualTo(new Range(new Position(2, 7), new Position(2, 11)));
    assertThat(unused.getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
    assertThat(unused.getTags()).containsExactly(DiagnosticTag.Unnecessary);
    assertThat(unused.getCodeDescription().getHref())
        .isEqualTo(RuleManual.link("NoUnused.Variables").orElseThrow());
    editor.discard(MAIN);
    editor.sees(MAIN);
    assertThat(Trees.readAll(folder)).isEqualTo(PROJECT);
  }

  @Test
  void anEditReachesFilesThatAreNotOpen() {
    start();
    editor.replace(MAIN, "Money.zero", "\"1\"");
    editor.sees(MONEY, "NoUnused.Exports:1");
    editor.replace(MAIN, "\"1\"", "Money.zero");
    editor.sees(MONEY);
  }

  @Test
  void aFileThatWasNeverSavedIsChecked() {
    start();
    editor.type("src/New.elm", "module New exposing (a)\n\n\na =\n    1\n");
    editor.sees("src/New.elm", "NoUnused.Modules:1");
    editor.discard("src/New.elm");
    editor.sees("src/New.elm");
  }

  @Test
  void aHalfTypedDeclarationAddsOnlyItsError() {
    start();
    editor.replace(MAIN, "import Html", "import Dict\nimport Html");
    editor.replace(MAIN, "Money.zero)", "Money.zero");
    editor.sees(MAIN, "NoUnused.Variables:3", "ParsingError:9");
    assertThat(editor.published).doesNotContainKey(editor.uri(MONEY));
  }

  @Test
  void aBurstOfEditsEndsWithTheLastOnesAnswer() {
    start();
    String text = PROJECT.get(MAIN);
    for (int lines = 0; lines <= 200; lines++) {
      editor.type(MAIN, text + "\n".repeat(lines) + "spare =\n    1\n");
    }
    assertThat(TestEditor.rows(editor.diagnostics(MAIN))).containsExactly("NoUnused.Variables:209");
  }

  @ParameterizedTest
  @CsvSource({"utf-16,21", "utf-8,24", "utf-32,20", "latin-1,21"})
  void columnsCountInTheAgreedUnits(String encoding, int column) {
    Trees.write(folder, PROJECT);
    editor = new TestEditor(Cli.in(folder));
    GeneralClientCapabilities general = new GeneralClientCapabilities();
    general.setPositionEncodings(List.of(encoding));
    ServerCapabilities agreed = editor.start(all -> all.getCapabilities().setGeneral(general));
    assertThat(agreed.getPositionEncoding()).isEqualTo(encoding.replace("latin-1", "utf-16"));
    editor.type(
        MONEY, PROJECT.get(MONEY).replace("\"0\"", "\"é😀\" ++ always 1").replace("\n", "\r\n"));
    int one = column - 2;
    editor.change(
        MONEY,
        new TextDocumentContentChangeEvent(
            new Range(new Position(4, one + 1), new Position(4, 999)), "x"),
        new TextDocumentContentChangeEvent(
            new Range(new Position(4, one - 6), new Position(4, one + 2)), "Debug.todo \"\""));
    assertThat(editor.diagnostics(MONEY))
        .singleElement()
        .extracting(Diagnostic::getRange)
        .isEqualTo(new Range(new Position(4, one - 6), new Position(4, one + 4)));
  }

  @Test
  void changesOnDiskArePickedUp() throws IOException {
    start();
    editor.type(MAIN, PROJECT.get(MAIN));
    editor.sees(MAIN);
    Trees.write(folder, Map.of(MONEY, PROJECT.get(MONEY) + "\n\nspare =\n    1\n"));
    editor.sees(MONEY, "NoUnused.Variables:12");
    Trees.write(folder, Map.of("elm-fix.json", "{ \"disable\": [\"NoUnused.Variables\"] }"));
    editor.sees(MONEY);
    Trees.write(folder, Map.of("src/Old/Page.elm", "module Old.Page exposing (a)\n\na = 1\n"));
    editor.sees("src/Old/Page.elm", "NoUnused.Modules:1");
    Files.delete(folder.resolve("src/Old/Page.elm"));
    editor.sees("src/Old/Page.elm");
  }

  @Test
  void aChangeToElmJsonIsPickedUp() {
    start();
    editor.replace(MAIN, "import Html", "import Dict\nimport Html");
    editor.sees(MAIN, "NoUnused.Variables:3");
    Trees.write(folder, Map.of("elm.json", Trees.APPLICATION.replace("\"src\"", "\"lib\"")));
    editor.sees(MAIN);
  }

  @Test
  void aBrokenConfigurationIsNotSilence() {
    start();
    editor.type(MAIN, PROJECT.get(MAIN));
    editor.type("elm-fix.json", "{ \"disable\": ");
    editor.sees(MAIN, "Error:1");
    assertThat(editor.diagnostics(MAIN).get(0).getMessage()).contains("elm-fix.json");
    editor.type("elm-fix.json", "{ \"disable\": [");
    editor.type("elm-fix.json", "{ \"disable\": [] }");
    editor.sees(MAIN);
    assertThat(editor.messages).singleElement().asString().contains("elm-fix.json");
  }

  @Test
  void aPackageThatWasUnknownIsAskedForAgain(@TempDir Path elmHome) {
    Trees.write(folder, PROJECT);
    String listed = "\"direct\": {\n\"some/words\": \"1.0.0\",";
    Trees.write(
        folder, Map.of("elm.json", Trees.APPLICATION.replaceFirst("\"direct\": \\{", listed)));
    editor = new TestEditor(Cli.in(folder).with("ELM_HOME", elmHome.toString()));
    editor.start(params -> {});
    editor.replace(MAIN, "import Html", "import Words exposing (..)\nimport Html");
    editor.sees(MAIN);
    assertThat(editor.diagnostics("elm.json"))
        .anyMatch(it -> it.getMessage().contains("some/words"));
    Trees.write(
        elmHome,
        Map.of(
            "0.19.1/packages/some/words/1.0.0/docs.json",
            """
            [{ "name": "Words", "unions": [], "aliases": [], "binops": [],
               "values": [{ "name": "hello", "type": "String.String" }] }]"""));
    editor.server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(editor.id(MAIN)));
    editor.sees(MAIN, "NoUnused.Variables:3");
  }

  @Test
  void foldersComeAndGo() {
    String spare = PROJECT.get(MONEY) + "\n\nspare =\n    1\n";
    for (String name : List.of("shop", "admin")) {
      Trees.write(folder.resolve(name), PROJECT);
      Trees.write(folder.resolve(name), Map.of(MONEY, spare));
    }
    editor = new TestEditor(Cli.in(folder));
    WorkspaceFolder shop = new WorkspaceFolder(editor.uri("shop"), "shop");
    WorkspaceFolder admin = new WorkspaceFolder(editor.uri("admin"), "admin");
    WorkspaceFolder all = new WorkspaceFolder(editor.uri(""), "all");
    editor.start(params -> params.setWorkspaceFolders(List.of(shop, admin, all)));
    editor.sees("shop/" + MONEY, "NoUnused.Variables:12");
    editor.sees("admin/" + MONEY, "NoUnused.Variables:12");
    changeFolders(List.of(), List.of(admin, all));
    editor.sees("admin/" + MONEY);
    editor.sees("shop/" + MONEY, "NoUnused.Variables:12");
    changeFolders(List.of(admin), List.of());
    editor.sees("admin/" + MONEY, "NoUnused.Variables:12");
  }

  private void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
    editor
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(new WorkspaceFoldersChangeEvent(added, removed)));
  }

  @Test
  void withoutAFolderAFileBringsItsProject() {
    Trees.write(folder, PROJECT);
    editor = new TestEditor(Cli.in(folder));
    editor.start(params -> params.setWorkspaceFolders(null));
    editor.replace(MAIN, "Money.zero", "\"1\"");
    editor.sees(MONEY, "NoUnused.Exports:1");
  }

  @Test
  void filesKeepTheNamesThatTheEditorUses() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), folder.resolve("real"));
    Trees.write(folder.resolve("real"), PROJECT);
    editor = new TestEditor(Cli.in(link));
    editor.start(params -> {});
    editor.replace(MAIN, "Money.zero", "\"1\"");
    editor.sees(MONEY, "NoUnused.Exports:1");
  }

  @Test
  void anEditorThatPullsIsNotPushedTo() {
    Trees.write(folder, PROJECT);
    editor = new TestEditor(Cli.in(folder));
    ServerCapabilities agreed =
        editor.start(
            params -> {
              params
                  .getCapabilities()
                  .getTextDocument()
                  .setDiagnostic(new DiagnosticCapabilities());
              params
                  .getCapabilities()
                  .getWorkspace()
                  .setDiagnostics(new DiagnosticWorkspaceCapabilities(true));
            });
    assertThat(agreed.getDiagnosticProvider().isInterFileDependencies()).isTrue();
    editor.replace(MAIN, "Money.zero", "\"1\"");
    DocumentDiagnosticReport report =
        await(
            editor
                .server
                .getTextDocumentService()
                .diagnostic(new DocumentDiagnosticParams(editor.id(MONEY))));
    assertThat(TestEditor.rows(report.getLeft().getItems())).containsExactly("NoUnused.Exports:1");
    String id = pullMoney("none").getLeft().getResultId();
    assertThat(pullMoney(id).isRight()).isTrue();
    editor.replace(MAIN, "\"1\"", "Money.zero");
    assertThat(pullMoney(id).getLeft().getItems()).isEmpty();
    eventually(() -> assertThat(editor.refreshes).hasPositiveValue());
    assertThat(editor.published).isEmpty();
  }

  private WorkspaceDocumentDiagnosticReport pullMoney(String previous) {
    String uri = editor.uri(MONEY);
    WorkspaceDiagnosticParams params =
        new WorkspaceDiagnosticParams(List.of(new PreviousResultId(uri, previous)));
    return await(editor.server.getWorkspaceService().diagnostic(params)).getItems().stream()
        .filter(it -> uri.equals(it.isLeft() ? it.getLeft().getUri() : it.getRight().getUri()))
        .findFirst()
        .orElseThrow();
  }

  private Cli commitWithOldFinding() {
    Cli cli = Cli.in(folder).commit(PROJECT);
    return cli.commit(Map.of(MONEY, PROJECT.get(MONEY) + "\n\nold =\n    1\n"));
  }

  private void setBase(Object settings) {
    editor
        .server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(settings));
  }

  @Test
  void aBaseLeavesOnlyWhatIsNew() {
    Cli cli = commitWithOldFinding();
    editor = new TestEditor(cli);
    editor.start(params -> params.setInitializationOptions(Map.of("base", "HEAD")));
    editor.type(MONEY, editor.text(MONEY) + "\n\nnew =\n    2\n");
    editor.sees(MONEY, "NoUnused.Variables:16");
    editor.apply(editor.actions(MONEY, 1, "source.fixAll").get(0));
    assertThat(editor.text(MONEY)).contains("old =").doesNotContain("new =");
    setBase(Map.of("elm-fix", Map.of("base", "")));
    editor.sees(MONEY, "NoUnused.Variables:12");
  }

  @Test
  void theBaseFollowsGit() {
    Cli cli = commitWithOldFinding();
    cli.git("branch", "trunk", "HEAD^");
    editor = new TestEditor(cli, "--base", "trunk", "--stdio");
    editor.start(params -> {});
    editor.sees(MONEY, "NoUnused.Variables:12");
    cli.git("branch", "--force", "trunk", "HEAD");
    editor.server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(editor.id(MAIN)));
    editor.sees(MONEY);
  }

  @Test
  void aBaseThatIsNotThereShowsEverythingAndSaysSo() {
    editor = new TestEditor(commitWithOldFinding());
    editor.settings = Map.of("base", "nowhere");
    editor.start(params -> params.getCapabilities().getWorkspace().setConfiguration(true));
    editor.sees(MONEY, "NoUnused.Variables:12");
    eventually(() -> assertThat(editor.messages).singleElement().asString().contains("`nowhere`"));
    editor.settings = Map.of("base", "HEAD");
    setBase(Map.of());
    editor.sees(MONEY);
  }
}
