package dev.elmfix.github.actions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;

/** The variables and files through which the Actions runner talks to a step. */
public final class Runner {
  private final Map<String, String> environment;

  public Runner(Map<String, String> environment) {
    this.environment = environment;
  }

  public Map<String, String> environment() {
    return environment;
  }

  /** An input that is not blank. Shells drop names with a hyphen, so an underscore does too. */
  public Optional<String> input(String name) {
    String variable = "INPUT_" + name.toUpperCase(Locale.ROOT);
    Optional<String> exact = variable(variable);
    return exact.isPresent() ? exact : variable(variable.replace('-', '_'));
  }

  public String eventName() {
    return required("GITHUB_EVENT_NAME");
  }

  public Json event() {
    String path = required("GITHUB_EVENT_PATH");
    String text = read(path, "the event");
    try {
      return JsonReader.read(text);
    } catch (JsonException e) {
      throw new InputException(e.describe(path, text), e);
    }
  }

  /** The repository, as owner/name. */
  public String repository() {
    String name = required("GITHUB_REPOSITORY");
    if (name.indexOf('/') < 1) {
      throw new InputException("GITHUB_REPOSITORY is `" + name + "`, but must be owner/name.");
    }
    return name;
  }

  public String serverUrl() {
    return url("GITHUB_SERVER_URL", "https://github.com");
  }

  public String apiUrl() {
    return url("GITHUB_API_URL", "https://api.github.com");
  }

  /** Without the variable, it follows from the REST address, so the token stays on that server. */
  public String graphqlUrl() {
    String api = apiUrl();
    String root = api.endsWith("/v3") ? api.substring(0, api.length() - "/v3".length()) : api;
    return url("GITHUB_GRAPHQL_URL", root + "/graphql");
  }

  /** The folder that the job's steps share, if there is one. */
  public Optional<Path> workspace() {
    return variable("GITHUB_WORKSPACE").map(Path::of).filter(Files::isDirectory);
  }

  /** The commit that is checked out by default, for events where it lacks the pull request. */
  public Optional<String> commitOutsidePullRequest() {
    return List.of("issue_comment", "pull_request_target", "workflow_run").contains(eventName())
        ? variable("GITHUB_SHA")
        : Optional.empty();
  }

  private Path file(String path) {
    return Path.of(variable("GITHUB_WORKSPACE").orElse("")).resolve(path);
  }

  /** Sets outputs, whose values are each one line. */
  public void setOutputs(Map<String, String> outputs) {
    StringBuilder lines = new StringBuilder();
    outputs.forEach((name, value) -> lines.append(name).append('=').append(value).append('\n'));
    append("GITHUB_OUTPUT", lines.toString());
  }

  public void addToJobSummary(String markdown) {
    append("GITHUB_STEP_SUMMARY", markdown + "\n\n");
  }

  /** Reads a file that an earlier step wrote; a relative path starts at the workspace. */
  public String read(String path, String what) {
    try {
      return new String(Files.readAllBytes(file(path)), UTF_8);
    } catch (IOException e) {
      throw InputException.failedTo("read " + what + " from " + path, e);
    }
  }

  private void append(String variable, String text) {
    Optional<String> path = variable(variable);
    if (path.isEmpty()) {
      return;
    }
    try {
      Files.write(
          file(path.get()),
          text.getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw InputException.failedTo("write to " + path.get() + ", named by " + variable, e);
    }
  }

  private String url(String variable, String fallback) {
    String url = variable(variable).orElse(fallback);
    if (HttpUrl.parse(url) == null) {
      throw new InputException(variable + " is `" + url + "`, which is not a web address.");
    }
    return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
  }

  private String required(String name) {
    return variable(name)
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " is not set. `elm-fix github` runs in a GitHub Actions job; in a terminal, try `elm-fix review --base main`."));
  }

  private Optional<String> variable(String name) {
    String value = environment.getOrDefault(name, "").strip();
    return value.isEmpty() ? Optional.empty() : Optional.of(value);
  }
}
