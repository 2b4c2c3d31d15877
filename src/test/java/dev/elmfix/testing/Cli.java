package dev.elmfix.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.cli.Main;
import dev.elmfix.cli.Terminal;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs elm-fix in this process, as a user at a shell would, with no network and no ELM_HOME. */
public record Cli(
    Path directory, Map<String, String> environment, String input, boolean isTerminal) {
  /** Keeps git from reading the settings of whoever runs the tests. */
  public static final Map<String, String> GIT_ENVIRONMENT =
      Map.of(
          "GIT_CONFIG_GLOBAL", "/dev/null",
          "GIT_CONFIG_NOSYSTEM", "1",
          "GIT_AUTHOR_NAME", "test",
          "GIT_AUTHOR_EMAIL", "test@example.com",
          "GIT_COMMITTER_NAME", "test",
          "GIT_COMMITTER_EMAIL", "test@example.com");

  /** What a run printed, and its exit status. */
  public record Result(int status, String out, String err) {
    public Json json() {
      return JsonReader.read(out);
    }

    /** The findings of {@code --format json} as "rule path:line". */
    public List<String> findings() {
      List<String> rows = new ArrayList<>();
      for (Json file : json().items("errors")) {
        for (Json error : file.items("errors")) {
          Json line =
              error
                  .get("region")
                  .flatMap(region -> region.get("start"))
                  .flatMap(start -> start.get("line"))
                  .orElseThrow();
          rows.add(
              error.string("rule")
                  + " "
                  + file.string("path")
                  + ":"
                  + ((Json.Scalar) line).written());
        }
      }
      return rows;
    }
  }

  public static Cli in(Path directory) {
    Map<String, String> environment = new HashMap<>(GIT_ENVIRONMENT);
    environment.put("ELM_FIX_OFFLINE", "1");
    environment.put("XDG_STATE_HOME", Tools.STATE.toString());
    environment.put("HOME", directory.resolve("no-home").toString());
    return new Cli(directory.toAbsolutePath(), environment, "", false);
  }

  public Cli with(String name, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(name, value);
    return new Cli(directory, more, input, isTerminal);
  }

  public Cli typing(String text) {
    return new Cli(directory, environment, text, isTerminal);
  }

  public Cli onTerminal() {
    return new Cli(directory, environment, input, true);
  }

  public Result run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            directory,
            environment,
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            isTerminal,
            isTerminal);
    int status = Main.run(terminal, List.of(arguments));
    // On a busy machine any run can be slow enough to show progress.
    return new Result(
        status, out.toString(UTF_8), err.toString(UTF_8).replaceAll("(?m)^\\w+ing\\.\\.\\.\n", ""));
  }

  /** Runs git in the same folder, and gives what it printed. */
  public String git(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    Tools.Outcome outcome = Tools.run(directory, GIT_ENVIRONMENT, command);
    assertThat(outcome.status()).as(outcome.output()).isZero();
    return outcome.output().strip();
  }

  /**
   * Writes files and commits the whole folder, which becomes a repository on `main` if it is none.
   */
  public Cli commit(Map<String, String> files) {
    Trees.write(directory, files);
    if (!Files.exists(directory.resolve(".git"))) {
      git("init", "--quiet", "--initial-branch=main");
    }
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message=Change");
    return this;
  }
}
