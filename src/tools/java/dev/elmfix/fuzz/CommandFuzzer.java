package dev.elmfix.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.elmfix.github.comment.CommandReader;

/** Any text as a comment on a pull request. */
public final class CommandFuzzer {
  private CommandFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String comment = new String(input, UTF_8);
    String quoted = comment.lines().map(line -> "> " + line).collect(joining("\n"));
    if (CommandReader.read(comment).isPresent() && CommandReader.read(quoted).isPresent()) {
      throw new AssertionError("A quotation was taken for a command");
    }
  }
}
