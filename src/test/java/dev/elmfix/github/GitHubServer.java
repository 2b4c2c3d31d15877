package dev.elmfix.github;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Serves a {@link FakeGitHub} with WireMock, at the addresses of GitHub Enterprise Server. */
final class GitHubServer implements ResponseDefinitionTransformerV2 {
  static final String TOKEN = "ghs_test_0123456789";

  /** How git answers a fetch of an object that it will not send. */
  static final String REFUSED_WANT = "0020ERR upload-pack: not our ref";

  /** One for all tests, since starting it takes longer than a test. */
  private static final GitHubServer SHARED = new GitHubServer();

  private final WireMockServer wireMock;
  private final List<Call> calls = new CopyOnWriteArrayList<>();
  private final List<Fault> faults = new CopyOnWriteArrayList<>();
  private final List<Integer> packSizes = new CopyOnWriteArrayList<>();
  private final List<String> proxyCredentials = new CopyOnWriteArrayList<>();
  private volatile FakeGitHub github;
  private volatile boolean asksForProxyPassword;

  /** A request to the API. */
  record Call(String method, String path, String query, JsonNode body) {}

  /** Answers in GitHub's place; the argument does what GitHub would have done. */
  interface Trouble {
    ResponseDefinitionBuilder answer(Supplier<ResponseDefinitionBuilder> usual);
  }

  private record Fault(String request, AtomicInteger times, Trouble trouble) {}

  private GitHubServer() {
    wireMock =
        new WireMockServer(
            WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .disableRequestJournal()
                .extensions(this));
    wireMock.start();
    wireMock.stubFor(any(anyUrl()).willReturn(aResponse()));
  }

  static GitHubServer serving(FakeGitHub github) {
    SHARED.github = github;
    SHARED.calls.clear();
    SHARED.packSizes.clear();
    SHARED.proxyCredentials.clear();
    SHARED.asksForProxyPassword = false;
    SHARED.faults.clear();
    return SHARED;
  }

  String url() {
    return "http://127.0.0.1:" + wireMock.port();
  }

  List<Call> calls() {
    return calls;
  }

  /** The bytes of each answer to a git fetch. */
  List<Integer> packSizes() {
    return packSizes;
  }

  /** Makes it act as a proxy that wants a password, and gives the list of those that it is sent. */
  List<String> askForProxyPassword() {
    asksForProxyPassword = true;
    return proxyCredentials;
  }

  /** How many requests matched a pattern such as {@code POST .*}{@code /reviews}. */
  long count(String request) {
    return calls.stream().filter(call -> (call.method + " " + call.path).matches(request)).count();
  }

  void once(String request, Trouble trouble) {
    faults.add(new Fault(request, new AtomicInteger(1), trouble));
  }

  void always(String request, Trouble trouble) {
    faults.add(new Fault(request, new AtomicInteger(Integer.MAX_VALUE), trouble));
  }

  /** Lets something else happen just before a request is answered. */
  void before(String request, Runnable meanwhile) {
    once(
        request,
        usual -> {
          meanwhile.run();
          return usual.get();
        });
  }

  @Override
  public String getName() {
    return "github";
  }

  @Override
  public ResponseDefinition transform(ServeEvent event) {
    Request request = event.getRequest();
    String method = request.getMethod().getName();
    String full = URI.create(request.getUrl()).getPath();
    String path = full.replaceFirst("^/api/v3(?=/repos/)|^/api(?=/graphql$)", "");
    if (asksForProxyPassword) {
      if (!request.containsHeader("Proxy-Authorization")) {
        return aResponse()
            .withStatus(407)
            .withHeader("Proxy-Authenticate", "Basic realm=\"proxy\"")
            .build();
      }
      proxyCredentials.add(request.getHeader("Proxy-Authorization"));
    }
    if (!isAuthorised(String.valueOf(request.getHeader("Authorization")))) {
      return FakeGitHub.refusal(401, "Bad credentials").build();
    }
    Supplier<ResponseDefinitionBuilder> usual = () -> serveGit(request, path);
    if (full.startsWith("/api/")) {
      JsonNode body = read(request.getBodyAsString());
      var page = request.queryParameter("page");
      calls.add(
          new Call(method, path, String.valueOf(URI.create(request.getUrl()).getQuery()), body));
      usual =
          () ->
              github.answer(
                  method,
                  path,
                  page != null && page.isPresent() ? Integer.parseInt(page.firstValue()) : 1,
                  body);
    }
    for (Fault fault : faults) {
      if ((method + " " + path).matches(fault.request) && fault.times.getAndDecrement() > 0) {
        return fault.trouble.answer(usual).build();
      }
    }
    return usual.get().build();
  }

  private static boolean isAuthorised(String header) {
    return header.endsWith(" " + TOKEN)
        || header.equals(
            "Basic "
                + Base64.getEncoder().encodeToString(("x-access-token:" + TOKEN).getBytes(UTF_8)));
  }

  private ResponseDefinitionBuilder serveGit(Request request, String path) {
    return switch (path) {
      case "/acme/shop.git/info/refs" ->
          aResponse()
              .withHeader("Content-Type", "application/x-git-upload-pack-advertisement")
              .withBody(github.git.run(new byte[0], "upload-pack", "--advertise-refs", "."));
      case "/acme/shop.git/git-upload-pack" ->
          aResponse()
              .withHeader("Content-Type", "application/x-git-upload-pack-result")
              .withBody(uploadPack(request.getBody()));
      default -> aResponse().withStatus(404);
    };
  }

  private byte[] uploadPack(byte[] request) {
    byte[] answer;
    try {
      answer = github.git.run(request, "upload-pack", "--stateless-rpc", ".");
    } catch (ServerRepository.Refusal e) {
      answer = REFUSED_WANT.getBytes(UTF_8);
    }
    if (new String(request, UTF_8).contains("command=fetch")) {
      packSizes.add(answer.length);
    }
    return answer;
  }

  private static JsonNode read(String body) {
    try {
      return FakeGitHub.JSON.readTree(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
