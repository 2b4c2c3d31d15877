package dev.elmfix.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.elmfix.github.api.Throttle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A pull request on a stand-in for GitHub, and a runner for the Action. Every request of every test
 * is held against GitHub's OpenAPI description.
 */
abstract class ActionFixture {
  static final String ELM_JSON =
      """
      {
          "type": "application",
          "source-directories": ["src"],
          "elm-version": "0.19.1",
          "dependencies": {
              "direct": { "elm/core": "1.0.5", "elm/html": "1.0.0" },
              "indirect": { "elm/json": "1.1.3", "elm/virtual-dom": "1.0.3" }
          },
          "test-dependencies": { "direct": {}, "indirect": {} }
      }
      """;

  /** {@code Price} has an old finding. */
  static final Map<String, String> BASE =
      Map.of(
          "elm.json", ELM_JSON,
          "src/Main.elm", program("Cart", "Coupon", "Price"),
          "src/Cart.elm", module("Cart", "Price"),
          "src/Price.elm", withImport(module("Price", "Tax"), "Bitwise"),
          "src/Tax.elm", module("Tax"),
          "src/Coupon.elm", module("Coupon", "Voucher"),
          "src/Voucher.elm", module("Voucher"));

  /** Orphans {@code Coupon} and {@code Voucher}, and adds an unused import. */
  static final Map<String, String> CHANGE =
      Map.of(
          "src/Main.elm", program("Cart", "Price"),
          "src/Cart.elm", withImport(module("Cart", "Price"), "Array"));

  @TempDir Path scratch;
  ServerRepository git;
  FakeGitHub github;
  GitHubServer server;
  final Map<String, String> environment = new HashMap<>();
  final List<Duration> pauses = new ArrayList<>();

  /** What one run left with the runner. */
  record Run(int status, String log, String jobSummary, Map<String, String> outputs) {}

  @BeforeEach
  void start() throws IOException {
    git = new ServerRepository(Files.createDirectory(scratch.resolve("shop.git")));
    github = new FakeGitHub(git);
    server = GitHubServer.serving(github);
    environment.put("ELM_FIX_OFFLINE", "1");
    environment.put("HOME", scratch.toString());
    environment.put("GITHUB_WORKSPACE", scratch.toString());
    environment.put("GITHUB_REPOSITORY", "acme/shop");
    environment.put("GITHUB_SERVER_URL", server.url());
    environment.put("GITHUB_API_URL", server.url() + "/api/v3");
    environment.put("GITHUB_GRAPHQL_URL", server.url() + "/api/graphql");
    input("token", GitHubServer.TOKEN);
    input("rules", "NoUnused.Modules, NoUnused.Variables");
  }

  @AfterEach
  void requestsMatchTheDescription() {
    for (GitHubServer.Call call : server.calls()) {
      if (!call.path().equals("/graphql")) {
        assertThat(OpenApi.faults(call.method(), call.path(), call.body())).isEmpty();
      }
    }
  }

  static String module(String name, String... uses) {
    String value = uses.length == 0 ? "\"" + name + "\"" : labels(uses);
    return """
        module %s exposing (label)

        %s
        label : String
        label =
            %s
        """
        .formatted(name, imports(uses), value);
  }

  static String program(String... uses) {
    String[] all = Stream.concat(Stream.of(uses), Stream.of("Html")).toArray(String[]::new);
    return """
        module Main exposing (main)

        %s
        main : Html.Html msg
        main =
            Html.text (%s)
        """
        .formatted(imports(all), labels(uses));
  }

  /** Adds a first import to a module that has imports. */
  static String withImport(String module, String imported) {
    return module.replaceFirst("import ", "import " + imported + "\nimport ");
  }

  private static String imports(String[] names) {
    return Stream.of(names).sorted().map(name -> "import " + name + "\n").collect(joining())
        + (names.length == 0 ? "" : "\n");
  }

  private static String labels(String[] names) {
    return Stream.of(names).map(name -> name + ".label").collect(joining(" ++ "));
  }

  void input(String name, String value) {
    environment.put("INPUT_" + name.toUpperCase(Locale.ROOT), value);
  }

  /** Opens the usual pull request, and returns its head. */
  String open() {
    return open(BASE, CHANGE);
  }

  String open(Map<String, String> base, Map<String, String> change) {
    git.commit("main", "", base);
    return git.commit("feature", "main", change);
  }

  String push(Map<String, String> files) {
    return git.commit("feature", "feature", files);
  }

  ObjectNode pullEvent() {
    ObjectNode event = FakeGitHub.JSON.createObjectNode().put("action", "synchronize");
    return event.set("pull_request", github.pull());
  }

  Run review() {
    return run("pull_request", pullEvent());
  }

  ObjectNode commentEvent(String author, String body) {
    ObjectNode event = FakeGitHub.JSON.createObjectNode().put("action", "created");
    event
        .putObject("issue")
        .put("number", 1)
        .put("state", github.state)
        .putObject("pull_request")
        .put("url", "");
    return event.set("comment", github.add(github.notes, Map.of("body", body), author));
  }

  Run say(String command) {
    return run("issue_comment", commentEvent("writer", command));
  }

  ObjectNode threadEvent(ObjectNode first, String author, String body) {
    return pullEvent().put("action", "created").set("comment", github.reply(first, body, author));
  }

  Run sayInThread(ObjectNode first, String command) {
    return run("pull_request_review_comment", threadEvent(first, "writer", command));
  }

  Run run(String name, ObjectNode event) {
    try {
      event.putObject("repository").put("default_branch", "main");
      Path summary = Files.createTempFile(scratch, "summary", "");
      Path output = Files.createTempFile(scratch, "output", "");
      Path payload =
          Files.writeString(Files.createTempFile(scratch, "event", ""), event.toString());
      Map<String, String> variables = new HashMap<>(environment);
      variables.put("GITHUB_EVENT_NAME", name);
      variables.put("GITHUB_EVENT_PATH", payload.toString());
      variables.put("GITHUB_STEP_SUMMARY", summary.toString());
      variables.put("GITHUB_OUTPUT", output.toString());
      ByteArrayOutputStream log = new ByteArrayOutputStream();
      int status =
          new Action(variables, new PrintStream(log, true, UTF_8), new Throttle(pauses::add)).run();
      Map<String, String> outputs = new HashMap<>();
      for (String line : Files.readAllLines(output)) {
        outputs.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
      }
      Run run = new Run(status, log.toString(UTF_8), Files.readString(summary), outputs);
      assertThat(run + "" + github.notes + github.inline)
          .doesNotContain(GitHubServer.TOKEN, "a bug in elm-fix");
      return run;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> bodies(List<ObjectNode> comments, String kind) {
    return comments.stream()
        .map(comment -> comment.get("body").asText())
        .filter(body -> body.startsWith("<!-- elm-fix v1 " + kind))
        .toList();
  }

  String summary() {
    assertThat(bodies(github.notes, "summary")).hasSize(1);
    return bodies(github.notes, "summary").get(0);
  }

  String reply() {
    List<String> replies = bodies(github.notes, "reply");
    assertThat(replies).isNotEmpty();
    return replies.get(replies.size() - 1);
  }

  /** The one inline comment on a file. */
  ObjectNode inlineOn(String path) {
    List<ObjectNode> comments =
        github.inline.stream()
            .filter(
                comment ->
                    comment.get("path").asText().equals(path) && !comment.has("in_reply_to_id"))
            .toList();
    assertThat(comments).hasSize(1);
    return comments.get(0);
  }

  /** Applies the patch in a text to a commit, and gives a file as it is afterwards. */
  String afterPatch(String text, String commit, String path) {
    git.git("read-tree", commit);
    git.text(
        text.substring(text.indexOf("```diff\n") + "```diff\n".length(), text.lastIndexOf("```")),
        "apply",
        "--cached");
    return git.git("show", ":" + path);
  }

  /** Refuses every write, as GitHub does for a read-only token. */
  void refuseWrites() {
    server.always(
        "(POST|PATCH) /repos/.*",
        usual -> FakeGitHub.refusal(403, "Resource not accessible by integration"));
  }
}
