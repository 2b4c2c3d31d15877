package dev.elmfix.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.source.NativePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Runs the user's own git in a folder. Unlike a library, it knows their hooks, signing, filters and
 * every kind of clone, and it starts faster.
 */
final class Git {
  private final Path directory;
  private final Map<String, String> environment;

  /** What a command printed, and whether it succeeded. */
  record Result(boolean succeeded, String out, String errors) {}

  Git(Path directory, Map<String, String> environment) {
    this.directory = directory;
    this.environment = environment;
  }

  Process start(List<String> arguments, ProcessBuilder.Redirect errors) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(arguments);
    ProcessBuilder builder = NativePaths.process(directory, command).redirectError(errors);
    environment.forEach(
        (name, value) -> {
          // Passing on an inherited value would garble it under the C locale.
          if (!value.equals(System.getenv(name))) {
            builder.environment().put(name, value);
          }
        });
    try {
      return builder.start();
    } catch (IOException e) {
      throw new InputException(
          "This needs git, which could not be started. Install it, or put it on the PATH.", e);
    }
  }

  Result run(String input, String... arguments) {
    Process process = start(List.of(arguments), ProcessBuilder.Redirect.PIPE);
    Supplier<String> out = Parallel.start(() -> drain(process.getInputStream()));
    Supplier<String> errors = Parallel.start(() -> drain(process.getErrorStream()));
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    } catch (IOException e) {
      // It ended without reading, and its status says why.
    }
    try {
      return new Result(process.waitFor() == 0, out.get(), errors.get().strip());
    } catch (InterruptedException e) {
      throw InputException.interrupted(e);
    }
  }

  /** The output of a command that must succeed. */
  String output(String... arguments) {
    Result result = run("", arguments);
    if (!result.succeeded()) {
      throw new InputException("git " + arguments[0] + " failed: " + result.errors());
    }
    return result.out();
  }

  /** The rows of a command that must succeed, and ends each row with a NUL. */
  List<String> rows(String... arguments) {
    List<String> parts = List.of(output(arguments).split("\0", -1));
    return parts.subList(0, parts.size() - 1);
  }

  private static String drain(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw InputException.failedTo("read from git", e);
    }
  }
}
