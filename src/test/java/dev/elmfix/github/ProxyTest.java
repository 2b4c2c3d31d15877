package dev.elmfix.github;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static dev.elmfix.testing.Analyses.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import java.net.Authenticator;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-in for GitHub plays the proxy, and a server that knows nothing plays GitHub. */
class ProxyTest extends ActionFixture {
  @RegisterExtension
  static final WireMockExtension OTHER =
      WireMockExtension.newInstance()
          .options(wireMockConfig().dynamicPort().bindAddress("127.0.0.1"))
          .build();

  private static String otherUrl() {
    return "http://127.0.0.1:" + OTHER.getPort();
  }

  private void reachGitHubOnlyThrough(String variable, String proxy) {
    environment.replaceAll((name, value) -> value.replace(server.url(), otherUrl()));
    environment.put(variable, proxy);
    open();
  }

  @AfterEach
  void forgetThePassword() {
    Authenticator.setDefault(null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"HTTP_PROXY", "http_proxy"})
  void theApiAndGitGoThroughIt(String variable) {
    reachGitHubOnlyThrough(variable, server.url());

    say("/elm-fix NoUnused.Variables");

    assertThat(summary()).contains("2 new findings");
    assertThat(OTHER.getAllServeEvents()).isEmpty();
  }

  @Test
  void itGetsItsPassword() {
    reachGitHubOnlyThrough("HTTP_PROXY", server.url().replace("//", "//runner:p%40ss@"));
    List<String> sent = server.askForProxyPassword();

    Run run = review();

    assertThat(summary()).contains("3 new findings");
    assertThat(sent)
        .containsOnly("Basic " + Base64.getEncoder().encodeToString("runner:p@ss".getBytes(UTF_8)));
    assertThat(run.log()).doesNotContain("p@ss", "p%40ss");
  }

  @Test
  void thePackageServerIsAskedThroughItAndAnExemptHostDirectly() {
    open(
        with(
            BASE,
            "elm.json",
            ELM_JSON.replace("\"elm/core\"", "\"acme/loud\": \"1.0.0\", \"elm/core\"")),
        Map.of("src/Cart.elm", withImport(BASE.get("src/Cart.elm"), "Loud exposing (..)")));
    OTHER.stubFor(get(anyUrl()).willReturn(okJson("[{\"name\": \"Loud\"}]")));
    environment.put("ELM_FIX_OFFLINE", "0");
    environment.put("ELM_FIX_PACKAGE_SERVER", server.url().replace("127.0.0.1", "localhost"));
    environment.put("http_proxy", otherUrl());
    environment.put("no_proxy", "127.0.0.1");

    review();

    assertThat(summary()).contains("`Loud`");
    assertThat(OTHER.getAllServeEvents()).hasSize(1);
  }

  @Test
  void aValueThatIsNoProxyIsNamedButNotShown() {
    open();
    environment.put("HTTPS_PROXY", "ftp://runner:secret@127.0.0.1");

    assertThat(review().log())
        .contains("`https_proxy` is ignored", "3 new findings")
        .doesNotContain("secret");
  }
}
