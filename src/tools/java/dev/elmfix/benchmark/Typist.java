package dev.elmfix.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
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
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * An editor in which someone types a function into one module after another, key by key, and waits
 * for the diagnostics after each key.
 */
final class Typist implements LanguageClient {
  static final int EDITS = 2_000;
  private static final int EDITS_BETWEEN_WEIGHINGS = 500;
  private static final String FUNCTION = "\n\ntyped : Int -> Int\ntyped n =\n    max (n + 1) 10\n";

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>());

  /** The time that each edit took to be answered, and lines on the server's memory. */
  record Outcome(List<Double> seconds, List<String> memory) {
    double percentile(int percent) {
      return seconds.stream().sorted().toList().get(seconds.size() * percent / 100);
    }
  }

  private Typist() {}

  static Outcome type(List<String> command, Path project, List<Path> modules)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    ExecutorService listener = Executors.newSingleThreadExecutor();
    try {
      Typist typist = new Typist();
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              typist, process.getInputStream(), process.getOutputStream(), listener, null);
      var unused = launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      InitializeParams params = new InitializeParams();
      params.setCapabilities(new ClientCapabilities());
      params.setWorkspaceFolders(
          List.of(new WorkspaceFolder(project.toUri().toString(), "project")));
      server.initialize(params).join();
      server.initialized(new InitializedParams());
      Random random = new Random(1);
      while (typist.outcome.seconds().size() < EDITS) {
        Path module = modules.get(random.nextInt(modules.size()));
        typist.typeInto(module, server.getTextDocumentService(), process);
      }
      server.shutdown().join();
      server.exit();
      process.waitFor();
      listener.shutdown();
      listener.awaitTermination(1, TimeUnit.MINUTES);
      return typist.outcome;
    } finally {
      process.destroy();
      listener.shutdown();
    }
  }

  private void typeInto(Path module, TextDocumentService documents, Process process)
      throws IOException, InterruptedException {
    String uri = module.toUri().toString();
    String text = Files.readString(module);
    documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "elm", 0, text)));
    awaitAnswer(uri, 0);
    Position end = new Position(Integer.MAX_VALUE, 0);
    for (int keys = 1; keys <= FUNCTION.length() && outcome.seconds().size() < EDITS; keys++) {
      TextDocumentContentChangeEvent key =
          new TextDocumentContentChangeEvent(
              new Range(end, end), FUNCTION.substring(keys - 1, keys));
      long start = System.nanoTime();
      documents.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, keys), List.of(key)));
      awaitAnswer(uri, keys);
      outcome.seconds().add((System.nanoTime() - start) / 1e9);
      if (outcome.seconds().size() % EDITS_BETWEEN_WEIGHINGS == 0) {
        outcome.memory().add(weigh(process));
      }
    }
    documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  private void awaitAnswer(String uri, int version) throws IOException, InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.poll(1, TimeUnit.MINUTES);
      if (next == null) {
        throw new IOException("The language server did not answer an edit of " + uri);
      } else if (next.getUri().equals(uri) && Integer.valueOf(version).equals(next.getVersion())) {
        return;
      }
    }
  }

  /** The histogram collects garbage first, and ends with the total of what is left. */
  private String weigh(Process process) throws IOException {
    String resident = Job.resident(process.toHandle());
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram = new ProcessBuilder(jcmd, "" + process.pid(), "GC.class_histogram").start();
    String table = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    if (!table.contains("Total")) {
      throw new IOException("jcmd could not weigh the language server: " + table);
    }
    return String.format(
        Locale.ROOT,
        "after %,5d edits: %5.1f MiB of live objects%s",
        outcome.seconds().size(),
        Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / 1024.0 / 1024,
        resident.isEmpty() ? "" : ", " + resident + " resident");
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void showMessage(MessageParams message) {
    System.err.println(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    showMessage(message);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }
}
