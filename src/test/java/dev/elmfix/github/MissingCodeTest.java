package dev.elmfix.github;

import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code Cart} imports {@code Api}, which is not in git. */
class MissingCodeTest extends ActionFixture {
  private static final Map<String, String> GENERATED =
      with(
          BASE,
          "elm.json",
          ELM_JSON.replace("\"src\"", "\"src\", \"generated\""),
          "src/Cart.elm",
          module("Cart", "Api", "Price"));
  private static final Map<String, String> DROP_COUPON =
      Map.of("src/Main.elm", program("Cart", "Price"));
  private static final String API = module("Api", "Voucher");
  private static final String ONLY_COUPON = "[\"src/Coupon.elm\"]";

  private Path workspace;

  @BeforeEach
  void makeWorkspace() throws IOException {
    workspace = Files.createDirectory(scratch.resolve("workspace"));
    environment.put("GITHUB_WORKSPACE", workspace.toString());
  }

  private String pin(String branch, String digit) {
    return git.commit(
        branch,
        "main",
        List.of(new ServerRepository.Entry("generated", "160000", digit.repeat(40))));
  }

  @Test
  void withoutItTheRunWarnsAndAsks() {
    open(GENERATED, DROP_COUPON);
    Run run = review();
    assertThat(run.status()).isZero();
    assertThat(run.log()).containsPattern("::warning .*`generated` is missing.*earlier step");
    assertThat(run.outputs()).containsEntry("questions", "2").containsEntry("unused-modules", "[]");
    assertThat(inlineOn("src/Main.elm").get("body").asText())
        .contains("`Coupon` still used?", "`Voucher` still used?", "only asks");
    assertThat(say("/elm-fix").outputs()).containsEntry("commits", "[]");
  }

  @Test
  void aQuestionClosesThoughTheCodeIsStillMissing() {
    open(GENERATED, DROP_COUPON);
    review();
    push(Map.of("src/Main.elm", BASE.get("src/Main.elm")));
    review();
    assertThat(github.resolved).hasSize(1);
  }

  @Test
  void theWorkspaceSuppliesItAndIsNeverReportedOn() {
    open(GENERATED, DROP_COUPON);
    Trees.write(workspace, Map.of("generated/Api.elm", withImport(API, "Array")));
    Run run = review();
    assertThat(run.log()).doesNotContain("::warning");
    assertThat(run.outputs())
        .containsEntry("unused-modules", ONLY_COUPON)
        .containsEntry("new-findings", "1");
    say("/elm-fix all");
    assertThat(reply()).contains("NoUnused.Modules").doesNotContain("generated", "Voucher.elm");
  }

  @Test
  void besideTrackedFilesOnlyIgnoredOnesAreRead() {
    open(with(GENERATED, "elm.json", ELM_JSON, ".gitignore", "/src/Api.elm"), DROP_COUPON);
    Trees.write(
        workspace,
        Map.of(
            "src/Api.elm", API,
            "src/Main.elm", BASE.get("src/Main.elm"),
            "src/FromTheMerge.elm", module("FromTheMerge", "Coupon")));
    assertThat(review().outputs()).containsEntry("unused-modules", ONLY_COUPON);
  }

  @Test
  void aLinkIsFollowedOnlyInsideTheWorkspace() throws IOException {
    open(GENERATED, DROP_COUPON);
    Trees.write(scratch, Map.of("outside/Api.elm", API, "workspace/build/Api.elm", API));
    Path link =
        Files.createSymbolicLink(workspace.resolve("generated"), scratch.resolve("outside"));
    assertThat(review().outputs()).containsEntry("questions", "2");
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("build"));
    assertThat(review().outputs()).containsEntry("unused-modules", ONLY_COUPON);
    Files.createSymbolicLink(
        workspace.resolve("build/More.elm"), scratch.resolve("outside/Api.elm"));
    assertThat(review().outputs()).containsEntry("questions", "1");
  }

  @Test
  void aCommandDistrustsACheckoutOfTheDefaultBranch() {
    open(GENERATED, DROP_COUPON);
    environment.put("GITHUB_SHA", "a".repeat(40));
    Trees.write(
        workspace,
        Map.of(
            "generated/Api.elm",
            module("Api"),
            ".git/HEAD",
            "ref: refs/heads/main\n",
            ".git/refs/heads/main",
            "a".repeat(40) + "\n"));
    Run run = say("/elm-fix");
    assertThat(run.outputs()).containsEntry("commits", "[]");
    assertThat(run.log()).contains("not of the pull request");
  }

  @Test
  void aThreadStaysOpenInARunThatLacksTheCode() {
    open(
        with(GENERATED, "src/Main.elm", DROP_COUPON.get("src/Main.elm")),
        Map.of("src/Draft.elm", module("Draft")));
    Trees.write(workspace, Map.of("generated/Api.elm", API));
    review();
    Trees.delete(workspace.resolve("generated"));
    review();
    assertThat(github.resolved).isEmpty();
    assertThat(summary()).contains("could not check 1 earlier comment");
  }

  @Test
  void aBumpedSubmoduleAffectsItsUsersAndAPinnedOneDoesNot() {
    git.commit("main", "", GENERATED);
    pin("main", "1");
    git.commit("feature", "main", Map.of("README.md", "A shop."));
    assertThat(review().outputs()).containsEntry("entry-points", "[]");
    pin("feature", "2");
    assertThat(review().outputs().get("entry-points")).contains("src/Main.elm");
    Trees.write(workspace, Map.of("generated/Api.elm", API));
    assertThat(review().outputs().get("entry-points")).contains("src/Main.elm");
    push(DROP_COUPON);
    assertThat(review().outputs()).containsEntry("unused-modules", ONLY_COUPON);
  }

  @Test
  void generatedCodeMayFollowAnyChange() {
    open(GENERATED, Map.of("schema.graphql", "type Query"));
    assertThat(review().outputs().get("entry-points")).contains("src/Main.elm");
    Trees.write(workspace, Map.of("generated/Api.elm", API));
    assertThat(review().outputs().get("entry-points")).contains("src/Main.elm");
  }
}
