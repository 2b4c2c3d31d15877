package dev.elmfix.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.cli.Main;
import dev.elmfix.cli.Terminal;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** LSP4J's client, talking to {@code elm-fix lsp} in this process. Paths start at one folder. */
final class TestEditor implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
  final List<String> messages = new CopyOnWriteArrayList<>();
  final AtomicInteger refreshes = new AtomicInteger();
  final LanguageServer server;
  final ServerRun process;
  volatile Object settings;

  private final Path folder;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();

  /** The command at the other end of a connection, and its exit status. */
  record ServerRun(Socket socket, CompletableFuture<Integer> status) {
    static ServerRun start(Cli cli, String... flags) throws IOException {
      InetAddress loopback = InetAddress.getLoopbackAddress();
      try (ServerSocket listener = new ServerSocket(0, 1, loopback)) {
        Socket near = new Socket(loopback, listener.getLocalPort());
        Socket far = listener.accept();
        near.setTcpNoDelay(true);
        far.setTcpNoDelay(true);
        near.setSoTimeout(PATIENCE_SECONDS * 1000);
        Terminal terminal =
            new Terminal(
                cli.directory(),
                cli.environment(),
                far.getInputStream(),
                new PrintStream(far.getOutputStream()),
                new PrintStream(OutputStream.nullOutputStream()),
                false,
                false);
        List<String> arguments = new ArrayList<>(List.of("lsp"));
        arguments.addAll(List.of(flags));
        return new ServerRun(
            near,
            CompletableFuture.supplyAsync(
                () -> Main.run(terminal, arguments), work -> new Thread(work).start()));
      }
    }
  }

  TestEditor(Cli cli, String... flags) {
    folder = cli.directory();
    try {
      process = ServerRun.start(cli, flags);
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this,
              process.socket().getInputStream(),
              process.socket().getOutputStream(),
              threads,
              null);
      var unused = launcher.startListening();
      server = launcher.getRemoteProxy();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts as an editor that takes versioned edits, and creates and deletes files. */
  ServerCapabilities start(Consumer<InitializeParams> adjust) {
    WorkspaceEditCapabilities edits = new WorkspaceEditCapabilities();
    edits.setDocumentChanges(true);
    edits.setResourceOperations(List.of("create", "delete"));
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setWorkspaceEdit(edits);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new ClientCapabilities(workspace, new TextDocumentClientCapabilities(), null));
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(uri(""), "root")));
    adjust.accept(params);
    ServerCapabilities capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
    return capabilities;
  }

  static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  static void eventually(Runnable assertion) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        assertion.run();
        return;
      } catch (AssertionError e) {
        if (System.nanoTime() > deadline) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      }
    }
  }

  String uri(String path) {
    return folder.resolve(path).toUri().toString();
  }

  TextDocumentIdentifier id(String path) {
    return new TextDocumentIdentifier(uri(path));
  }

  String text(String path) {
    Path file = folder.resolve(path);
    return texts.containsKey(path) ? texts.get(path) : Files.exists(file) ? Trees.read(file) : "";
  }

  /** Opens a file with a text, or gives an open one that text. */
  void type(String path, String text) {
    if (texts.containsKey(path)) {
      change(path, new TextDocumentContentChangeEvent(text));
    } else {
      versions.put(path, 1);
      server
          .getTextDocumentService()
          .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri(path), "elm", 1, text)));
    }
    texts.put(path, text);
  }

  void replace(String path, String old, String now) {
    assertThat(text(path)).contains(old);
    type(path, text(path).replace(old, now));
  }

  void change(String path, TextDocumentContentChangeEvent... changes) {
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(
                    uri(path), versions.merge(path, 1, Integer::sum)),
                List.of(changes)));
  }

  void discard(String path) {
    texts.remove(path);
    versions.remove(path);
    server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(id(path)));
  }

  /** What was pushed for the newest version of an open file. */
  List<Diagnostic> diagnostics(String path) {
    eventually(
        () ->
            assertThat(published.get(uri(path)))
                .extracting(PublishDiagnosticsParams::getVersion)
                .isEqualTo(versions.get(path)));
    return published.get(uri(path)).getDiagnostics();
  }

  /** Waits until the last push for a file holds these, each as its rule and its line from 1. */
  void sees(String path, String... expected) {
    eventually(() -> assertThat(rows(diagnostics(path))).containsExactly(expected));
  }

  static List<String> rows(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            one ->
                (one.getCode() == null ? one.getSeverity() : one.getCode().get())
                    + ":"
                    + (one.getRange().getStart().getLine() + 1))
        .toList();
  }

  /** The actions on a line, counted from 1. */
  List<CodeAction> actions(String path, int line, String... only) {
    CodeActionContext context =
        new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    Range range = new Range(new Position(line - 1, 0), new Position(line - 1, 0));
    return await(
            server
                .getTextDocumentService()
                .codeAction(new CodeActionParams(id(path), range, context)))
        .stream()
        .map(Either::getRight)
        .toList();
  }

  CodeAction action(String path, int line, String titleStart) {
    List<CodeAction> actions = actions(path, line);
    assertThat(actions).extracting(CodeAction::getTitle).anyMatch(it -> it.startsWith(titleStart));
    return actions.stream().filter(it -> it.getTitle().startsWith(titleStart)).findFirst().get();
  }

  /** Applies text edits to buffers, as an editor does, and saves nothing. */
  void apply(CodeAction action) {
    for (Either<TextDocumentEdit, ResourceOperation> step : action.getEdit().getDocumentChanges()) {
      if (step.isLeft()) {
        VersionedTextDocumentIdentifier document = step.getLeft().getTextDocument();
        String path = document.getUri().substring(uri("").length());
        assertThat(document.getVersion()).isEqualTo(versions.get(path));
        apply(step.getLeft().getEdits(), path);
      }
    }
  }

  void apply(List<TextEdit> edits, String path) {
    type(path, edited(text(path), edits));
  }

  static String edited(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder(text);
    for (int index = edits.size() - 1; index >= 0; index--) {
      Range range = edits.get(index).getRange();
      result.replace(
          offset(text, range.getStart()),
          offset(text, range.getEnd()),
          edits.get(index).getNewText());
    }
    return result.toString();
  }

  private static int offset(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.getCharacter();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.put(params.getUri(), params);
  }

  @Override
  public CompletableFuture<Void> refreshDiagnostics() {
    refreshes.incrementAndGet();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return CompletableFuture.completedFuture(List.of(settings));
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() throws IOException {
    await(server.shutdown());
    server.exit();
    assertThat(await(process.status())).isZero();
    process.socket().close();
    threads.shutdownNow();
  }
}
