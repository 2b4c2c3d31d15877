package dev.elmfix.lsp;

import dev.elmfix.config.ConfigFiles;
import dev.elmfix.edit.Prose;
import dev.elmfix.project.ElmJson;
import dev.elmfix.session.Host;
import dev.elmfix.session.live.Document;
import dev.elmfix.session.live.LiveSession;
import dev.elmfix.session.live.Revision;
import dev.elmfix.syntax.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The {@code textDocument/*} messages. */
final class Documents implements TextDocumentService {
  private final Host host;
  private final Supplier<Running> server;

  Documents(Host host, Supplier<Running> server) {
    this.host = host;
    this.server = server;
  }

  /** Empty for a document that cannot matter to a check. */
  private static Optional<Path> fileOf(String uri) {
    return Uris.pathOf(uri)
        .filter(
            file ->
                file.toString().endsWith(".elm")
                    || file.endsWith(ElmJson.FILE_NAME)
                    || file.endsWith(ConfigFiles.FILE_NAME)
                    || file.endsWith(Prose.README));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    Running running = server.get();
    TextDocumentItem item = params.getTextDocument();
    fileOf(item.getUri())
        .ifPresent(
            file -> {
              running.editor().uris().opened(file, item.getUri());
              running.session().edit(file, new Document(item.getText(), item.getVersion()));
              running.folders().opened(item.getUri());
            });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Running running = server.get();
    String uri = params.getTextDocument().getUri();
    Path file = fileOf(uri).orElse(null);
    if (file == null) {
      return;
    }
    String text =
        running
            .session()
            .document(file)
            .orElseThrow(() -> Errors.of(ResponseErrorCode.InvalidParams, uri + " is not open."))
            .text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      Span span =
          change.getRange() == null
              ? new Span(0, text.length())
              : new Positions(text, running.editor().encoding(), true).span(change.getRange());
      text = text.substring(0, span.start()) + change.getText() + text.substring(span.end());
    }
    Integer version = params.getTextDocument().getVersion();
    running.session().edit(file, new Document(text, version == null ? 0 : version));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    server.get().session().lookAgain();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Running running = server.get();
    fileOf(params.getTextDocument().getUri())
        .ifPresent(
            file -> {
              running.session().discard(file);
              running.editor().uris().closed(file);
            });
  }

  @Override
  public CompletableFuture<DocumentDiagnosticReport> diagnostic(DocumentDiagnosticParams params) {
    Running running = server.get();
    Optional<Path> file = Uris.pathOf(params.getTextDocument().getUri());
    return running.session().ask(revision -> running.publisher().pull(revision, file));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    LiveSession session = server.get().session();
    Optional<Path> file = Uris.pathOf(params.getTextDocument().getUri());
    Optional<Document> meant = file.flatMap(session::document);
    return session.ask(
        revision -> {
          if (!file.map(revision.documents()::get).equals(meant)) {
            throw Errors.of(ResponseErrorCode.ContentModified, "The document has changed since.");
          }
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          file.flatMap(known -> actionsIn(revision, known))
              .map(inFile -> inFile.at(params.getRange(), params.getContext()))
              .orElse(List.of())
              .forEach(action -> actions.add(Either.forRight(action)));
          return actions;
        });
  }

  @Override
  public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
    LiveSession session = server.get().session();
    CodeActions.Bulk bulk = CodeActions.Bulk.in(action).orElse(null);
    if (bulk == null) {
      return CompletableFuture.completedFuture(action);
    }
    return session.ask(
        revision -> {
          action.setEdit(
              Uris.pathOf(bulk.uri())
                  .flatMap(file -> actionsIn(revision, file))
                  .flatMap(inFile -> inFile.editFor(bulk))
                  .orElseThrow(
                      () ->
                          Errors.of(
                              ResponseErrorCode.RequestFailed,
                              "None of these fixes can be applied safely.")));
          return action;
        });
  }

  private Optional<CodeActions> actionsIn(Revision revision, Path file) {
    Running running = server.get();
    return revision
        .folderOf(file)
        .map(
            folder ->
                new CodeActions(
                    running.editor(),
                    running.diagnostics(),
                    revision,
                    folder,
                    file,
                    host.environment()));
  }
}
