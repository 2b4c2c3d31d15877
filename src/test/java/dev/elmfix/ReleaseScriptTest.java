package dev.elmfix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/release in a clone of a local repository, with scripts in place of docker and npm. */
class ReleaseScriptTest {
  private static final String NAME = "ghcr.io/elm-fix/elm-fix";
  private static final String DIGEST = "sha256:" + "a".repeat(64);
  private static final String IMAGE = NAME + "@" + DIGEST;

  @TempDir Path folder;
  private Cli clone;
  private Cli origin;

  @BeforeEach
  void makeRepositories() {
    Cli.in(folder).git("init", "--quiet", "--bare", "origin");
    origin = Cli.in(folder.resolve("origin"));
    Map<String, String> files = new HashMap<>();
    for (String path : List.of("bin/release", "action.yml", "src/dist/npm/package.json")) {
      files.put(path, Trees.read(Path.of(path)));
    }
    clone = Cli.in(folder.resolve("clone")).commit(files);
    clone.git("remote", "add", "origin", origin.directory().toString());
    setVersion("1.2.0");
  }

  private void setVersion(String version) {
    String pom =
        Trees.read(Path.of("pom.xml")).replaceFirst("<version>[^<]*<", "<version>" + version + "<");
    clone.commit(Map.of("pom.xml", pom)).git("push", "--quiet", "origin", "main");
  }

  private void fake(String program, String script) {
    Trees.write(folder, Map.of("fakes/" + program, "#!/bin/sh\n" + script));
    assertThat(folder.resolve("fakes/" + program).toFile().setExecutable(true)).isTrue();
  }

  private Tools.Outcome release(String... arguments) {
    Map<String, String> environment = new HashMap<>(Cli.GIT_ENVIRONMENT);
    environment.put("PATH", folder.resolve("fakes") + ":" + System.getenv("PATH"));
    environment.put("TMPDIR", folder.toString());
    List<String> command = new ArrayList<>(List.of("bash", "clone/bin/release"));
    command.addAll(List.of(arguments));
    return Tools.run(folder, environment, command);
  }

  @Test
  void theTagsNameTheImageAndMainKeepsTheDockerfile() {
    String main = origin.git("rev-parse", "main");
    assertThat(release("version")).isEqualTo(new Tools.Outcome(0, "1.2.0\n"));
    assertThat(release("tag", IMAGE)).isEqualTo(new Tools.Outcome(0, ""));
    assertThat(origin.git("show", "v1.2.0:action.yml")).endsWith("  image: docker://" + IMAGE);
    assertThat(origin.git("diff", "--numstat", "main", "v1.2.0")).isEqualTo("1\t1\taction.yml");
    assertThat(origin.git("rev-parse", "v1")).isEqualTo(origin.git("rev-parse", "v1.2.0"));
    assertThat(origin.git("rev-parse", "main", "v1.2.0^", "1.2.0").lines()).containsOnly(main);
    assertThat(clone.git("rev-parse", "HEAD")).isEqualTo(main);
    assertThat(clone.git("status", "--porcelain")).isEmpty();
  }

  @Test
  void theMajorTagMovesOnlyForward() {
    for (String version : List.of("1.9.0", "1.10.0", "1.9.1", "2.0.0")) {
      setVersion(version);
      assertThat(release("tag", IMAGE).status()).isZero();
    }
    assertThat(origin.git("rev-parse", "v1", "v2"))
        .isEqualTo(origin.git("rev-parse", "v1.10.0", "v2.0.0"));
  }

  @Test
  void aReleaseCanBeRepeatedButNotChanged() {
    release("tag", IMAGE);
    String tags = origin.git("show-ref", "--tags");
    assertThat(release("tag", IMAGE)).isEqualTo(new Tools.Outcome(0, ""));
    assertThat(release("tag", IMAGE.replace("aaaa", "bbbb")).output())
        .contains("v1.2.0 already names another image");
    clone.commit(Map.of("README.md", "More"));
    assertThat(release("version").status()).isEqualTo(2);
    assertThat(release("tag", IMAGE).output()).contains("released from another commit");
    assertThat(origin.git("show-ref", "--tags")).isEqualTo(tags);
  }

  @Test
  void badInputPushesNothing() {
    assertThat(release("tag", NAME + ":1.2.0").output()).contains("by its digest");
    clone.commit(Map.of("action.yml", "runs:\n  using: node24\n"));
    assertThat(release("tag", IMAGE).output()).contains("no line `image: Dockerfile`");
    setVersion("1.3.0-SNAPSHOT");
    assertThat(release("tag", IMAGE).output()).contains("needs three numbers");
    assertThat(origin.git("tag")).isEmpty();
  }

  @Test
  void theImageMustBePublicAndForBothProcessors() {
    String docker =
        """
        case "$*" in
          "buildx imagetools create --tag %1$s:1.2.0 %1$s:1.2.0-amd64 %1$s:1.2.0-arm64") ;;
          "buildx imagetools inspect %1$s:1.2.0 "*) echo '"%2$s"' ;;
          "manifest inspect %1$s@%2$s") cat index.json ;;
          *) exit 1 ;;
        esac
        """;
    fake("docker", docker.formatted(NAME, DIGEST));
    assertThat(release("image", NAME).output()).contains("Make the package public");
    Trees.write(folder, Map.of("index.json", "\"architecture\": \"amd64\""));
    assertThat(release("image", NAME).output()).contains("no image for arm64");
    Trees.write(
        folder, Map.of("index.json", "\"architecture\": \"amd64\"\n\"architecture\": \"arm64\""));
    assertThat(release("image", NAME)).isEqualTo(new Tools.Outcome(0, IMAGE + "\n"));
  }

  @Test
  void npmGetsEveryPlatformBeforeTheMainPackageAndNoneTwice() {
    fake(
        "npm",
        """
        case "$1 $2" in
          "view @elm-fix/darwin-x64@1.2.0") echo 1.2.0 ;;
          view*) exit 1 ;;
          publish*) basename "$2" ;;
        esac
        """);
    for (String part : List.of("", "-darwin-arm64", "-darwin-x64", "-linux-arm64", "-linux-x64")) {
      Trees.write(folder, Map.of("npm/elm-fix" + part + "-1.2.0.tgz", ""));
    }
    assertThat(release("npm", "npm"))
        .isEqualTo(new Tools.Outcome(2, "bin/release: npm has no elm-fix-win32-x64-1.2.0.tgz.\n"));
    Trees.write(folder, Map.of("npm/elm-fix-win32-x64-1.2.0.tgz", ""));
    assertThat(release("npm", "npm").output())
        .isEqualTo(
            """
            elm-fix-darwin-arm64-1.2.0.tgz
            elm-fix-linux-arm64-1.2.0.tgz
            elm-fix-linux-x64-1.2.0.tgz
            elm-fix-win32-x64-1.2.0.tgz
            elm-fix-1.2.0.tgz
            """);
  }
}
