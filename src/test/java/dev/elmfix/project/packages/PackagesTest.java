package dev.elmfix.project.packages;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.serverError;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import dev.elmfix.project.ElmJson;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagesTest {
  @RegisterExtension
  static final WireMockExtension SERVER =
      WireMockExtension.newInstance()
          .options(wireMockConfig().dynamicPort().bindAddress("127.0.0.1"))
          .build();

  private static final String DOCS_URL = "/packages/some/charts/2.1.0/docs.json";

  @TempDir Path home;

  private static String docs(String module) {
    return "[{\"name\":\""
        + module
        + "\",\"unions\":[],\"aliases\":[],\"values\":[{\"name\":\"bar\",\"type\":\"Basics.Int\"}],\"binops\":[]}]";
  }

  private static Dependency dependency(String name, String version) {
    String elmJson =
        Trees.application(List.of("elm/core"), List.of())
            .replace("\"elm/core\": \"1.0.5\"", '"' + name + "\": \"" + version + '"');
    return ElmJson.parse("elm.json", elmJson).dependencies().get(0);
  }

  private Set<String> modules(String name, String version, boolean offline) {
    Map<String, String> environment =
        Map.of(
            "HOME",
            home.toString(),
            "ELM_FIX_PACKAGE_SERVER",
            "http://127.0.0.1:" + SERVER.getPort());
    return Packages.from(environment, offline)
        .modules(dependency(name, version))
        .map(Map::keySet)
        .orElse(Set.of());
  }

  @Test
  void theCompilersCacheComesFirstWhateverItsVersion() {
    Trees.write(home, Map.of(".elm/0.19.3/packages/elm/time/1.0.0/docs.json", docs("Cached")));
    assertThat(modules("elm/time", "1.0.0", false)).containsExactly("Cached");
    assertThat(modules("elm/url", "1.0.0", false)).contains("Url.Parser");
    SERVER.verify(0, getRequestedFor(urlMatching("/packages/elm/.*")));
  }

  @Test
  void theServerIsAskedOnceAndThenCached() {
    SERVER.stubFor(get(DOCS_URL).willReturn(okJson(docs("Chart"))));
    assertThat(modules("some/charts", "2.1.0", false)).containsExactly("Chart");
    assertThat(modules("some/charts", "2.1.0", false)).containsExactly("Chart");
    assertThat(modules("some/charts", "2.1.0", true)).containsExactly("Chart");
    SERVER.verify(1, getRequestedFor(urlEqualTo(DOCS_URL)));
  }

  @Test
  void offlineAsksNobody() {
    assertThat(modules("some/charts", "2.1.0", true)).isEmpty();
    SERVER.verify(0, getRequestedFor(urlEqualTo(DOCS_URL)));
  }

  @Test
  void aBadAnswerLeavesThePackageUnknownAndIsNotCached() {
    for (var answer : List.of(notFound(), serverError(), ok("<html>"), okJson("{}"))) {
      SERVER.stubFor(get(DOCS_URL).willReturn(answer));
      Packages packages = new Packages(List.of(new PackageFolders(List.of(home)), server()));
      assertThat(packages.modules(dependency("some/charts", "2.1.0"))).isEmpty();
    }
    SERVER.stubFor(get(DOCS_URL).willReturn(okJson(docs("Chart"))));
    Packages packages = new Packages(List.of(new PackageFolders(List.of(home)), server()));
    assertThat(packages.modules(dependency("some/charts", "2.1.0")).orElseThrow())
        .containsOnlyKeys("Chart");
  }

  @Test
  void aSlowServerIsGivenUpOn() {
    SERVER.stubFor(
        get(DOCS_URL.replace("charts", "slow"))
            .willReturn(okJson(docs("Chart")).withFixedDelay(3_000)));
    PackageServer server =
        new PackageServer(
            "http://127.0.0.1:" + SERVER.getPort(),
            home,
            Duration.ofMillis(100),
            Duration.ZERO,
            Map.of());
    assertThat(server.docs(dependency("some/slow", "2.1.0"))).isEmpty();
  }

  private PackageServer server() {
    return new PackageServer(
        "http://127.0.0.1:" + SERVER.getPort(),
        home,
        Duration.ofSeconds(30),
        Duration.ZERO,
        Map.of());
  }

  @Test
  void passingTroubleIsTriedAgain() {
    var answers = List.of(status(502), status(429), ok("[{"), okJson(docs("Chart")));
    for (int index = 0; index < answers.size(); index++) {
      SERVER.stubFor(
          get(DOCS_URL)
              .inScenario("recovery")
              .whenScenarioStateIs(index == 0 ? Scenario.STARTED : "try " + index)
              .willSetStateTo("try " + Math.min(index + 1, answers.size() - 1))
              .willReturn(answers.get(index)));
    }
    PackageServer server = server();
    assertThat(server.docs(dependency("some/charts", "2.1.0"))).isPresent();
    assertThat(server.hasFailed()).isFalse();
  }

  @Test
  void aServerThatStaysDownIsRetriedForOnePackageOnly() {
    SERVER.stubFor(get(urlMatching("/packages/down/.*")).willReturn(status(502)));
    PackageServer server = server();
    assertThat(server.docs(dependency("down/one", "1.0.0"))).isEmpty();
    assertThat(server.docs(dependency("down/two", "1.0.0"))).isEmpty();
    SERVER.verify(4, getRequestedFor(urlMatching("/packages/down/one/.*")));
    SERVER.verify(1, getRequestedFor(urlMatching("/packages/down/two/.*")));
    assertThat(server.hasFailed()).isTrue();
  }

  @Test
  void aPackageThatDoesNotExistIsNoFailure() {
    SERVER.stubFor(get(DOCS_URL).willReturn(notFound()));
    PackageServer server = server();
    assertThat(server.docs(dependency("some/charts", "2.1.0"))).isEmpty();
    SERVER.verify(1, getRequestedFor(urlEqualTo(DOCS_URL)));
    assertThat(server.hasFailed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../etc", "a/b/c", "a/b?x", "a/..", "/b"})
  void aNameThatCouldShapeAPathIsRefused(String name) {
    assertThatThrownBy(() -> dependency(name, "1.0.0")).hasMessageContaining("author/package");
  }
}
