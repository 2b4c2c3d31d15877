package dev.elmfix.github;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import dev.elmfix.testing.Trees;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UnknownPackageTest extends ActionFixture {
  @RegisterExtension
  static final WireMockExtension PACKAGES =
      WireMockExtension.newInstance()
          .options(wireMockConfig().dynamicPort().bindAddress("127.0.0.1"))
          .build();

  private static final String DOCS =
      """
      [{"name": "Loud", "unions": [], "aliases": [], "binops": [],
        "values": [{"name": "shout", "type": "String.String"}]}]
      """;
  private static final Map<String, String> WITH_PACKAGE =
      with(
          BASE,
          "elm.json",
          ELM_JSON.replace("\"elm/core\"", "\"acme/loud\": \"1.0.0\", \"elm/core\""));
  private static final String IDLE_IMPORT =
      withImport(BASE.get("src/Cart.elm"), "Loud exposing (..)");

  private Run reviewWhen(ResponseDefinitionBuilder answer) {
    PACKAGES.stubFor(get(anyUrl()).willReturn(answer));
    Trees.delete(scratch.resolve(".cache"));
    environment.put("ELM_FIX_OFFLINE", "0");
    environment.put("ELM_FIX_PACKAGE_SERVER", "http://127.0.0.1:" + PACKAGES.getPort());
    return review();
  }

  @Test
  void anOutageClosesOnlyUnrelatedThreadsAndDoesNotTurnTheJobGreen() {
    open(
        WITH_PACKAGE,
        Map.of(
            "src/Cart.elm",
            IDLE_IMPORT,
            "src/Coupon.elm",
            withImport(BASE.get("src/Coupon.elm"), "Array")));
    reviewWhen(okJson(DOCS));
    push(Map.of("src/Coupon.elm", BASE.get("src/Coupon.elm")));

    Run outage = reviewWhen(status(502));

    assertThat(outage.status()).isEqualTo(1);
    assertThat(outage.log()).contains("::warning", "acme/loud", "Run this job again");
    assertThat(github.resolved).containsExactly(inlineOn("src/Coupon.elm").get("id").asLong());
    reviewWhen(okJson(DOCS));
    assertThat(github.reviews).hasSize(1);
  }

  @Test
  void aPackageThatWasNeverKnownKeepsNoThreadOpen() {
    open(WITH_PACKAGE, Map.of("src/Cart.elm", withImport(IDLE_IMPORT, "Array")));
    review();
    push(Map.of("src/Cart.elm", IDLE_IMPORT));
    assertThat(review().status()).isZero();
    assertThat(github.resolved).hasSize(1);
  }
}
