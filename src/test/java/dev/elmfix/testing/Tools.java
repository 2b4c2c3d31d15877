package dev.elmfix.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.elmfix.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The npm tools that bin/test installs. Without them a test is skipped, but never in CI. */
public final class Tools {
  private static final Path MODULES = Path.of("src/test/tools/node_modules").toAbsolutePath();

  /** Takes the copies for {@code fix --undo}, which must not reach whoever runs the tests. */
  static final Path STATE = Path.of("target/test-state").toAbsolutePath();

  private Tools() {}

  /** What a process printed, on both streams, and its exit status. */
  public record Outcome(int status, String output) {}

  public static Path binary(String name) {
    return file(".bin/" + name);
  }

  /** A file under node_modules. */
  public static Path file(String path) {
    Path file = MODULES.resolve(path);
    if (System.getenv("CI") != null) {
      assertThat(file).as("installed by bin/test").exists();
    }
    assumeTrue(Files.exists(file), path + " is not installed");
    return file;
  }

  public static Outcome run(Path directory, Map<String, String> environment, List<String> command) {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** elm-fix as a process of its own, with both output streams in one. */
  public static ProcessBuilder elmFix(Path directory, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("XDG_STATE_HOME", STATE.toString());
    return builder.directory(directory.toFile()).redirectErrorStream(true);
  }
}
