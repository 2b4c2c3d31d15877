package dev.elmfix.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.elmfix.support.JsonWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;
import org.eclipse.jgit.util.FileUtils;

/**
 * Runs a command as the Action, on a pull request made of two folders and served over TLS on
 * loopback. The Dockerfile trains the start-up cache with it, so it needs only a JDK and the jar:
 *
 * <pre>java -cp elm-fix.jar LoopbackReview.java BASE HEAD COMMAND…</pre>
 */
public final class LoopbackReview {
  private static final String PASSWORD = "rehearsal";

  private final Path scratch;
  private final RevCommit base;
  private final RevCommit head;
  private final Repository repository;
  private final AtomicInteger reviews = new AtomicInteger();
  private volatile String review = "";
  private final AtomicLong servingNanos = new AtomicLong();

  private LoopbackReview(Path scratch, Path baseFolder, Path headFolder)
      throws IOException, GitAPIException {
    this.scratch = scratch;
    try (Git git = Git.init().setDirectory(scratch.toFile()).call()) {
      repository = git.getRepository();
      repository.incrementOpen();
    }
    repository.getConfig().setBoolean("uploadpack", null, "allowFilter", true);
    repository.getConfig().save();
    base = commit(baseFolder);
    head = commit(headFolder);
  }

  public static void main(String[] arguments) throws Exception {
    System.out.print(
        perform(
                Path.of(arguments[0]),
                Path.of(arguments[1]),
                List.of(arguments).subList(2, arguments.length))
            .log());
  }

  /**
   * What a run printed, and how long it took.
   *
   * @param seconds without the time that the server took to answer
   * @param review the JSON of the review that was posted
   */
  public record Outcome(String log, double seconds, String review) {}

  /** Runs a command on a change that must lead to one review. */
  public static Outcome perform(Path base, Path head, List<String> command)
      throws IOException, InterruptedException, GeneralSecurityException, GitAPIException {
    Path scratch = Files.createTempDirectory("rehearsal");
    try {
      return new LoopbackReview(scratch, base, head).run(command);
    } finally {
      FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE);
    }
  }

  private RevCommit commit(Path folder) throws IOException, GitAPIException {
    Files.deleteIfExists(repository.getIndexFile().toPath());
    try (Repository view =
            new FileRepositoryBuilder()
                .setGitDir(repository.getDirectory())
                .setWorkTree(folder.toAbsolutePath().toFile())
                .build();
        Git git = new Git(view)) {
      git.add().addFilepattern(".").call();
      return git.commit().setMessage("Change").setSign(false).setNoVerify(true).call();
    }
  }

  private Outcome run(List<String> command)
      throws IOException, InterruptedException, GeneralSecurityException {
    Path keys = scratch.resolve("keys.p12");
    // Otherwise each answer waits some 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls(keys)));
    server.createContext("/", this::serve);
    server.start();
    try {
      String url = "https://127.0.0.1:" + server.getAddress().getPort();
      Path event =
          Files.writeString(
              scratch.resolve("event.json"), JsonWriter.compact(Map.of("pull_request", pull())));
      ProcessBuilder action = new ProcessBuilder(command).redirectErrorStream(true);
      action
          .environment()
          .keySet()
          .removeIf(name -> name.startsWith("GITHUB_") || name.startsWith("INPUT_"));
      action
          .environment()
          .putAll(
              Map.of(
                  "JAVA_TOOL_OPTIONS",
                  "-Djavax.net.ssl.trustStore="
                      + keys
                      + " -Djavax.net.ssl.trustStorePassword="
                      + PASSWORD,
                  "ELM_FIX_OFFLINE",
                  "1",
                  "INPUT_TOKEN",
                  "rehearsal-token",
                  "INPUT_FAIL",
                  "false",
                  "GITHUB_EVENT_NAME",
                  "pull_request",
                  "GITHUB_EVENT_PATH",
                  event.toString(),
                  "GITHUB_REPOSITORY",
                  "elm-fix/rehearsal",
                  "GITHUB_SERVER_URL",
                  url,
                  "GITHUB_API_URL",
                  url + "/api/v3",
                  "GITHUB_OUTPUT",
                  scratch.resolve("output").toString()));
      long start = System.nanoTime();
      Process process = action.start();
      String log = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      if (status != 0 || reviews.get() != 1) {
        throw new IOException("Exit status " + status + ", " + reviews + " reviews:\n" + log);
      }
      return new Outcome(log, (System.nanoTime() - start - servingNanos.get()) / 1e9, review);
    } finally {
      server.stop(0);
    }
  }

  private static SSLContext tls(Path keys)
      throws IOException, InterruptedException, GeneralSecurityException {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-keyalg",
            "EC",
            "-groupname",
            "secp256r1",
            "-dname",
            "CN=rehearsal",
            "-ext",
            "san=ip:127.0.0.1",
            "-keystore",
            keys.toString(),
            "-storepass",
            PASSWORD)
        .start()
        .waitFor();
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(
        KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(managers.getKeyManagers(), null, null);
    return context;
  }

  private void serve(HttpExchange exchange) throws IOException {
    long start = System.nanoTime();
    String path = exchange.getRequestURI().getPath();
    InputStream body = new ByteArrayInputStream(exchange.getRequestBody().readAllBytes());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (path.startsWith("/api/")) {
      if (path.endsWith("/reviews")) {
        reviews.incrementAndGet();
        review = new String(body.readAllBytes(), UTF_8);
      }
      out.write(JsonWriter.compact(answer(path)).getBytes(UTF_8));
    } else {
      try (UploadPack pack = new UploadPack(repository)) {
        pack.setBiDirectionalPipe(false);
        pack.setExtraParameters(List.of("version=2"));
        pack.setRequestPolicy(UploadPack.RequestPolicy.ANY);
        boolean isGreeting = path.endsWith("/info/refs");
        exchange
            .getResponseHeaders()
            .add(
                "Content-Type",
                "application/x-git-upload-pack-" + (isGreeting ? "advertisement" : "result"));
        if (isGreeting) {
          pack.sendAdvertisedRefs(
              new RefAdvertiser.PacketLineOutRefAdvertiser(new PacketLineOut(out)));
        } else {
          boolean isZipped = exchange.getRequestHeaders().containsKey("Content-Encoding");
          pack.upload(isZipped ? new GZIPInputStream(body) : body, out, null);
        }
      }
    }
    servingNanos.addAndGet(System.nanoTime() - start);
    exchange.sendResponseHeaders(200, out.size());
    out.writeTo(exchange.getResponseBody());
    exchange.close();
  }

  private Object answer(String path) throws IOException {
    if (path.contains("/compare/")) {
      return Map.of("merge_base_commit", Map.of("sha", base.name()));
    }
    return path.endsWith("/pulls/1") ? pull() : path.endsWith("/files") ? files() : List.of();
  }

  private Map<String, Object> pull() {
    Map<String, String> home = Map.of("full_name", "elm-fix/rehearsal");
    return Map.of(
        "number",
        1,
        "state",
        "open",
        "base",
        Map.of("ref", "main", "sha", base.name(), "repo", home),
        "head",
        Map.of("ref", "feature", "sha", head.name(), "repo", home));
  }

  private List<Object> files() throws IOException {
    List<Object> files = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      formatter.setRepository(repository);
      for (DiffEntry entry : formatter.scan(base, head)) {
        out.reset();
        formatter.format(entry);
        String patch = out.toString(UTF_8);
        boolean isDeleted = entry.getChangeType() == DiffEntry.ChangeType.DELETE;
        files.add(
            Map.of(
                "filename", isDeleted ? entry.getOldPath() : entry.getNewPath(),
                "patch", patch.contains("\n@@") ? patch.substring(patch.indexOf("\n@@") + 1) : ""));
      }
    }
    return files;
  }
}
