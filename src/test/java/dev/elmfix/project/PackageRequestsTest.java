package dev.elmfix.project;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a check asks the package server for. */
class PackageRequestsTest {
  private static volatile CountDownLatch together = new CountDownLatch(0);

  /** Answers only once the expected number of requests are waiting. */
  private static final class Rendezvous implements ResponseDefinitionTransformerV2 {
    @Override
    public String getName() {
      return "rendezvous";
    }

    @Override
    public ResponseDefinition transform(ServeEvent event) {
      together.countDown();
      try {
        return together.await(10, TimeUnit.SECONDS)
            ? event.getResponseDefinition()
            : status(404).build();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @RegisterExtension
  static final WireMockExtension SERVER =
      WireMockExtension.newInstance()
          .options(
              wireMockConfig().dynamicPort().bindAddress("127.0.0.1").extensions(new Rendezvous()))
          .build();

  private static final String ELM_JSON =
      """
      {
          "type": "application",
          "source-directories": ["src"],
          "elm-version": "0.19.1",
          "dependencies": {
              "direct": { "a/one": "1.0.0", "a/two": "1.0.0", "a/three": "1.0.0", "elm/core": "1.0.5" },
              "indirect": { "a/deep": "1.0.0" }
          },
          "test-dependencies": { "direct": { "a/check": "1.0.0" }, "indirect": {} }
      }
      """;

  private static final String MAIN =
      """
      module Main exposing (main)

      import %s


      main =
          1
      """;

  @TempDir Path home;

  @BeforeEach
  void serve() {
    together = new CountDownLatch(0);
    for (String module : List.of("One", "Two", "Three", "Check")) {
      SERVER.stubFor(
          get("/packages/a/" + module.toLowerCase(Locale.ROOT) + "/1.0.0/docs.json")
              .willReturn(okJson("[{\"name\": \"" + module + "\"}]")));
    }
  }

  private List<String> asked() {
    return SERVER.getAllServeEvents().stream()
        .map(event -> event.getRequest().getUrl().split("/", -1)[3])
        .toList();
  }

  private Analysis check(String imported, String rule, String... more) {
    Map<String, String> files =
        with(Map.of("elm.json", ELM_JSON, "src/Main.elm", MAIN.formatted(imported)), more);
    Map<String, String> environment =
        Map.of(
            "HOME",
            home.toString(),
            "ELM_FIX_PACKAGE_SERVER",
            "http://127.0.0.1:" + SERVER.getPort());
    Analysis analysis =
        new Engine(Packages.from(environment, false), Options.of("", Optional.of(List.of(rule))))
            .check(Trees.of(files));
    assertThat(analysis.findings())
        .noneMatch(finding -> finding.rule().equals(Finding.BROKEN_FILE));
    return analysis;
  }

  @Test
  void nothingWhileEveryImportIsKnown() {
    assertThat(check("Array", "NoUnused.Variables").notices()).isEmpty();
    assertThat(asked()).isEmpty();
  }

  @Test
  void theDirectPackagesOnceAndSideBySideForAnUnknownImport() {
    together = new CountDownLatch(3);

    Analysis analysis =
        check(
            "Two",
            "NoUnused.Variables",
            "other/elm.json",
            ELM_JSON,
            "other/src/Main.elm",
            MAIN.formatted("One"));

    assertThat(analysis.notices()).isEmpty();
    assertThat(asked()).containsExactlyInAnyOrder("one", "two", "three");
  }

  @Test
  void theTestPackagesOnlyForAnUnknownImportInATest() {
    check("Array", "NoUnused.Variables", "tests/Main.elm", MAIN.formatted("Check"));

    assertThat(asked()).contains("check").doesNotContain("deep");
  }

  @Test
  void aRuleThatNeedsAnUnimportedPackageGetsIt() {
    assertThat(check("Array", "NoUnused.Dependencies").findings()).hasSize(4);
  }

  @Test
  void andSaysSoIfItCannot() {
    SERVER.stubFor(get(anyUrl()).willReturn(status(404)));

    assertThat(notices(check("Array", "NoUnused.Dependencies").notices()))
        .contains("a/one", "withheld");
  }
}
