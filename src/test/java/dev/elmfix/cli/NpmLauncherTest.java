package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the npm package's launcher, with nothing on the PATH, against stand-ins for Java. */
class NpmLauncherTest {
  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private String node;

  @BeforeEach
  void install() {
    Tools.binary("elm"); // Where npm has installed tools, there is a Node.
    node = Tools.run(folder, Map.of(), List.of("node", "-p", "process.execPath")).output().strip();
    Trees.write(
        folder.resolve("node_modules/elm-fix"),
        Map.of(
            "package.json",
            "{\"version\": \"1.2.3\"}",
            "bin/elm-fix.js",
            Trees.read(Path.of("src/dist/npm/elm-fix.js")),
            "lib/launch.js",
            Trees.read(Path.of("src/dist/npm/launch.js")),
            "bin/elm-fix",
            Trees.read(Path.of("src/dist/elm-fix")),
            "lib/launch.sh",
            Trees.read(Path.of("src/dist/launch.sh")),
            "lib/elm-fix.jar",
            ""));
    environment.putAll(
        Map.of("HOME", folder.toString(), "XDG_CACHE_HOME", "", "JAVA_HOME", "", "PATH", ""));
    pretendToBe("linux");
  }

  private void pretendToBe(String platform) {
    String script =
        """
        Object.defineProperty(process, "platform", { value: "%s" });
        Object.defineProperty(process, "arch", { value: "x64" });
        """;
    Trees.write(folder, Map.of("platform.js", script.formatted(platform)));
  }

  private Path installPlatform(String platform, String version) {
    Path installed =
        Trees.write(
            folder.resolve("node_modules/@elm-fix/" + platform + "-x64"),
            Map.of("package.json", "{\"version\": \"" + version + "\"}", "lib/elm-fix.jar", ""));
    FakeJava.install(installed.resolve("runtime"), "25.0.1");
    return installed;
  }

  private void installJava(String version) {
    environment.put("JAVA_HOME", FakeJava.install(folder.resolve("jdk"), version).toString());
  }

  private Tools.Outcome launch(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(node, "--require", "./platform.js", "node_modules/elm-fix/bin/elm-fix.js"));
    command.addAll(List.of(arguments));
    return Tools.run(folder, environment, command);
  }

  @ParameterizedTest
  @CsvSource({"linux, .cache", "darwin, .cache", "win32, AppData"})
  void itRunsThePlatformsPackageAndKeepsTheCacheOutsideIt(String platform, String caches) {
    pretendToBe(platform);
    installPlatform(platform, "1.2.3");
    installJava("1.8.0_402");
    environment.put("LOCALAPPDATA", folder.resolve("AppData").toString());
    Map<String, String> installed = Trees.readAll(folder.resolve("node_modules"));
    launch("check");
    Tools.Outcome outcome = launch("check", "a b", "*");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.output())
        .contains("[-XX:AOTCache=" + folder.resolve(caches))
        .endsWith(platform + "-x64/lib/elm-fix.jar][dev.elmfix.cli.Main][check][a b][*]");
    assertThat(folder.resolve("log")).hasContent("training");
    assertThat(Trees.readAll(folder.resolve("node_modules"))).isEqualTo(installed);
  }

  @Test
  void aChangedCacheOrJarIsTrainedAgain() throws IOException {
    Path installed = installPlatform("linux", "1.2.3");
    launch();
    try (Stream<Path> files = Files.walk(folder.resolve(".cache"))) {
      Path cache = files.filter(file -> file.endsWith("java-25")).findFirst().orElseThrow();
      assertThat(cache.toFile().setLastModified(System.currentTimeMillis() + 60_000)).isTrue();
    }
    launch();
    Trees.write(installed, Map.of("lib/elm-fix.jar", "newer"));
    launch();
    assertThat(folder.resolve("log")).hasContent("training\ntraining\ntraining");
  }

  @Test
  void withNowhereToKeepACacheItRunsWithout() {
    installPlatform("linux", "1.2.3");
    environment.put("XDG_CACHE_HOME", folder.resolve("platform.js").toString());
    assertThat(launch("check").output()).endsWith("[check]").doesNotContain("AOT");
  }

  @Test
  void theMachinesJavaServesWhenThePlatformsPackageDoesNot() {
    installJava("17.0.9");
    assertThat(launch().output()).contains("-XX:SharedArchiveFile=");
    installPlatform("linux", "1.0.0");
    assertThat(launch().output())
        .endsWith("node_modules/elm-fix/lib/elm-fix.jar][dev.elmfix.cli.Main]");
    Trees.write(installPlatform("linux", "1.2.3"), Map.of("runtime/bin/java", "#!/no/loader\n"));
    assertThat(launch().output()).contains("-XX:SharedArchiveFile=");
  }

  @Test
  void withoutAJavaItSaysWhereToGetOne() {
    assertThat(launch().status()).isEqualTo(2);
    assertThat(launch().output())
        .startsWith("elm-fix: Java was not found.")
        .contains("https://adoptium.net");
    installJava("1.8.0_402");
    assertThat(launch().output()).contains("is Java 1.8.0_402", "https://adoptium.net");
  }

  @ParameterizedTest
  @CsvSource({"-Xmx2g, check", "-XX:+UseSerialGC, check", "-Xmx2g, lsp"})
  void itTunesJavaAsTheShellsLauncherDoes(String options, String command) {
    installJava("17.0.9");
    environment.put("ELM_FIX_JAVA_OPTS", options);
    environment.put("PATH", System.getenv("PATH"));
    String fromShell =
        Tools.run(folder, environment, List.of("sh", "node_modules/elm-fix/bin/elm-fix", command))
            .output();
    assertThat(tuningFlags(launch(command).output()))
        .contains(options)
        .containsExactlyInAnyOrderElementsOf(tuningFlags(fromShell));
  }

  private static List<String> tuningFlags(String output) {
    return Pattern.compile("-X[^\\]]*")
        .matcher(output)
        .results()
        .map(MatchResult::group)
        .filter(flag -> !flag.contains("SharedArchiveFile"))
        .toList();
  }
}
