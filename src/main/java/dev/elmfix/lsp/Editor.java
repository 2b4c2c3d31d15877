package dev.elmfix.lsp;

import dev.elmfix.session.live.Revision;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionResolveSupportCapabilities;
import org.eclipse.lsp4j.DiagnosticWorkspaceCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.GeneralClientCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/**
 * What the client has said that it can do, and how it names files.
 *
 * @param pulls whether it asks for diagnostics
 * @param refreshes whether it can be told to ask again
 * @param resolvesEdits whether it asks for a code action's edit once the action is chosen
 * @param fileOperations which of "create" and "delete" a workspace edit may hold
 */
record Editor(
    Uris uris,
    Positions.Encoding encoding,
    boolean pulls,
    boolean refreshes,
    boolean resolvesEdits,
    boolean takesVersionedEdits,
    List<String> fileOperations,
    boolean watchesFiles,
    boolean hasSettings) {

  static Editor of(Optional<ClientCapabilities> client) {
    Optional<TextDocumentClientCapabilities> text = client.map(ClientCapabilities::getTextDocument);
    Optional<WorkspaceClientCapabilities> workspace = client.map(ClientCapabilities::getWorkspace);
    Optional<WorkspaceEditCapabilities> edits =
        workspace.map(WorkspaceClientCapabilities::getWorkspaceEdit);
    List<String> fileOperations =
        edits.map(WorkspaceEditCapabilities::getResourceOperations).orElse(List.of());
    return new Editor(
        new Uris(),
        Positions.Encoding.firstOf(
            client
                .map(ClientCapabilities::getGeneral)
                .map(GeneralClientCapabilities::getPositionEncodings)
                .orElse(List.of())),
        text.map(TextDocumentClientCapabilities::getDiagnostic).isPresent(),
        workspace
            .map(WorkspaceClientCapabilities::getDiagnostics)
            .map(DiagnosticWorkspaceCapabilities::getRefreshSupport)
            .orElse(false),
        text.map(TextDocumentClientCapabilities::getCodeAction)
            .filter(actions -> Boolean.TRUE.equals(actions.getDataSupport()))
            .map(CodeActionCapabilities::getResolveSupport)
            .map(CodeActionResolveSupportCapabilities::getProperties)
            .orElse(List.of())
            .contains("edit"),
        // File operations can only be sent in the versioned form. Neovim names only them.
        edits.map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false)
            || !fileOperations.isEmpty(),
        fileOperations,
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false),
        workspace.map(WorkspaceClientCapabilities::getConfiguration).orElse(false));
  }

  Positions positions(Revision revision, Path file, String text) {
    return new Positions(text, encoding, revision.documents().containsKey(file));
  }
}
