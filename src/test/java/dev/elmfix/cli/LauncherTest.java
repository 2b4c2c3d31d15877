package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the installed launcher against scripts that stand in for Java. */
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void install() {
    Trees.write(
        folder.resolve("my tools"),
        Map.of(
            "bin/elm-fix",
            Trees.read(Path.of("src/dist/elm-fix")),
            "lib/launch.sh",
            Trees.read(Path.of("src/dist/launch.sh")),
            "lib/elm-fix.jar",
            ""));
    assertThat(folder.resolve("my tools/lib/elm-fix.jar").toFile().setLastModified(0)).isTrue();
  }

  private Map<String, String> java(String version) {
    Path home = FakeJava.install(folder.resolve("jdk-" + version), version);
    return Map.of("JAVA_HOME", home.toString(), "HOME", folder.toString(), "XDG_CACHE_HOME", "");
  }

  private Tools.Outcome launch(Map<String, String> environment, String... arguments) {
    return Tools.run(
        folder,
        environment,
        Stream.concat(Stream.of("/bin/sh", "my tools/bin/elm-fix"), Stream.of(arguments)).toList());
  }

  @ParameterizedTest
  @CsvSource({"17.0.9, -XX:SharedArchiveFile=", "25, -XX:AOTCache="})
  void itTrainsOnceAndPassesArgumentsAndStatusOn(String version, String flag) {
    Map<String, String> environment = java(version);
    launch(environment, "check");
    Tools.Outcome outcome = launch(environment, "check", "a b", "*");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.output())
        .contains(flag)
        .endsWith("my tools/lib/elm-fix.jar][dev.elmfix.cli.Main][check][a b][*]");
    assertThat(folder.resolve("log")).hasContent("training");
    Tools.run(
        folder,
        Map.of(),
        List.of(
            "find",
            ".cache",
            "-name",
            "java-" + version,
            "-exec",
            "touch",
            "-t",
            "209901010000",
            "{}",
            "+"));
    launch(environment, "check");
    assertThat(folder.resolve("log"))
        .as("a cache that was changed is made again")
        .hasContent("training\ntraining");
  }

  @Test
  void aCacheForAJarInAnotherPlaceIsMadeAgain() throws IOException {
    Map<String, String> environment = java("17.0.9");
    launch(environment, "check");
    try (Stream<Path> files = Files.walk(folder.resolve(".cache"))) {
      Path note = files.filter(file -> file.toString().endsWith(".made")).findAny().orElseThrow();
      Files.writeString(note, "/elsewhere/elm-fix.jar\n");
    }
    launch(environment, "check");
    launch(environment, "check");
    assertThat(folder.resolve("log")).hasContent("training\ntraining");
  }

  @Test
  void withNowhereToKeepACacheItRunsWithout() {
    Map<String, String> environment = new HashMap<>(java("21.0.1"));
    environment.put("XDG_CACHE_HOME", folder.resolve("my tools/lib/elm-fix.jar").toString());
    assertThat(launch(environment, "check").output())
        .startsWith("[-XX:")
        .endsWith("[check]")
        .doesNotContain("SharedArchiveFile", "ArchiveClassesAtExit");
  }

  @Test
  void anOldOrMissingJavaGetsAPlainMessage() throws IOException {
    assertThat(launch(java("1.8.0_402")))
        .extracting(Tools.Outcome::output)
        .asString()
        .startsWith("elm-fix: this needs Java 17 or later")
        .contains("1.8.0_402");
    Path bare = Files.createDirectory(folder.resolve("bare"));
    for (String tool : List.of("ls", "cksum")) {
      Files.createSymbolicLink(
          bare.resolve(tool),
          Path.of(
              Tools.run(folder, Map.of(), List.of("sh", "-c", "command -v " + tool))
                  .output()
                  .strip()));
    }
    assertThat(launch(Map.of("JAVA_HOME", "", "PATH", bare.toString())))
        .isEqualTo(
            new Tools.Outcome(
                2,
                "elm-fix: Java was not found. Install Java 17 or later from https://adoptium.net,"
                    + " or set JAVA_HOME.\n"));
  }

  @Test
  void aBundledJavaComesFirstUnlessItDoesNotStart() {
    Map<String, String> environment = java("1.8.0_402");
    FakeJava.install(folder.resolve("my tools/runtime"), "25");
    assertThat(launch(environment, "check").output()).contains("-XX:AOTCache=");
    Trees.write(folder, Map.of("my tools/runtime/bin/java", "#!/no/such/loader\n"));
    assertThat(launch(environment, "check").output()).contains("is Java 1.8.0_402");
  }

  @Test
  void aNewCopyRemovesCachesThatAreOverAMonthOld() {
    Path caches =
        Trees.write(folder.resolve(".cache/elm-fix/startup"), Map.of("old/a", "", "new/a", ""));
    assertThat(caches.resolve("old").toFile().setLastModified(0)).isTrue();
    launch(java("25"), "check");
    assertThat(caches.resolve("old")).doesNotExist();
    assertThat(caches.resolve("new/a")).exists();
  }
}
