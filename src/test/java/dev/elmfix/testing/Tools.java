package dev.elmfix.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The npm tools that bin/test installs. Without them a test is skipped, but never in CI. */
public final class Tools {
  private static final Path MODULES = Path.of("src/test/tools/node_modules").toAbsolutePath();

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
}
