package dev.elmfix.lsp;

import dev.elmfix.session.Host;
import dev.elmfix.session.live.LiveSession;
import dev.elmfix.support.Product;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/**
 * The server's life from {@code initialize} to {@code exit}, and the {@code workspace/*} messages.
 */
final class Server implements LanguageServer, WorkspaceService, Host {
  private final Host process;
  private final LanguageClient client;
  private final Connection.Flags flags;
  private final Runnable onExit;
  private final Documents documents = new Documents(this, this::running);
  private List<String> firstFolders = List.of();
  private volatile @Nullable Running running;
  private volatile boolean isShutDown;

  Server(Host process, LanguageClient client, Connection.Flags flags, Runnable onExit) {
    this.process = process;
    this.client = client;
    this.flags = flags;
    this.onExit = onExit;
  }

  @Override
  public Path directory() {
    return process.directory();
  }

  @Override
  public Map<String, String> environment() {
    return process.environment();
  }

  @Override
  public void tell(String message) {
    client.logMessage(new MessageParams(MessageType.Warning, message));
  }

  private Running running() {
    Running now = running;
    if (isShutDown) {
      throw Errors.of(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    } else if (now == null) {
      throw Errors.of(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first.");
    }
    return now;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (running != null || isShutDown) {
      throw Errors.of(ResponseErrorCode.InvalidRequest, "`initialize` may be sent only once.");
    }
    Editor editor = Editor.of(Optional.ofNullable(params.getCapabilities()));
    Diagnostics diagnostics = new Diagnostics(editor);
    Publisher publisher = new Publisher(client, editor, diagnostics);
    LiveSession session = LiveSession.start(this, flags.isOffline(), publisher::publish);
    Settings settings = new Settings(client, session, flags.base());
    Folders folders = new Folders(editor.uris(), session);
    running = new Running(editor, session, diagnostics, publisher, folders, settings);
    settings.initialize(params.getInitializationOptions());
    firstFolders = foldersIn(params);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(editor), new ServerInfo("elm-fix", Product.version())));
  }

  @SuppressWarnings("deprecation") // Editors without several folders still send only a root.
  private static List<String> foldersIn(InitializeParams params) {
    return params.getWorkspaceFolders() == null || params.getWorkspaceFolders().isEmpty()
        ? Stream.ofNullable(params.getRootUri()).toList()
        : urisOf(params.getWorkspaceFolders());
  }

  private static List<String> urisOf(List<WorkspaceFolder> folders) {
    return folders.stream().map(WorkspaceFolder::getUri).toList();
  }

  private static ServerCapabilities capabilities(Editor editor) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    CodeActionOptions actions = new CodeActionOptions(CodeActions.KINDS);
    actions.setResolveProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(editor.encoding().wireName);
    capabilities.setTextDocumentSync(sync);
    capabilities.setCodeActionProvider(actions);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    if (editor.pulls()) {
      capabilities.setDiagnosticProvider(new DiagnosticRegistrationOptions(true, true));
    }
    return capabilities;
  }

  /** Checking starts here, since nothing may be published before the editor is ready. */
  @Override
  public void initialized(InitializedParams params) {
    Running now = running();
    if (now.editor().hasSettings()) {
      now.settings().askEditor();
    }
    now.folders().change(firstFolders, List.of());
    if (now.editor().watchesFiles()) {
      // The server watches too, but on macOS Java only polls.
      FileSystemWatcher files =
          new FileSystemWatcher(Either.forLeft("**/{*.elm,elm.json,elm-fix.json}"));
      Registration registration =
          new Registration(
              "files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(files)));
      var unused = client.registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    Running now = running();
    if (now.editor().hasSettings() && !Settings.hasBase(params.getSettings())) {
      now.settings().askEditor();
    } else {
      now.settings().apply(params.getSettings());
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    running()
        .session()
        .touch(
            params.getChanges().stream()
                .flatMap(change -> Uris.pathOf(change.getUri()).stream())
                .toList());
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    WorkspaceFoldersChangeEvent event = params.getEvent();
    running().folders().change(urisOf(event.getAdded()), urisOf(event.getRemoved()));
  }

  @Override
  public CompletableFuture<WorkspaceDiagnosticReport> diagnostic(WorkspaceDiagnosticParams params) {
    Running now = running();
    return now.session()
        .ask(revision -> now.publisher().pullAll(revision, params.getPreviousResultIds()));
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    running().session().close();
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    onExit.run();
  }

  /** Stops all work, and says whether the editor had asked for that. */
  boolean stop() {
    Running now = running;
    if (now != null) {
      now.session().close();
    }
    return isShutDown;
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }
}
