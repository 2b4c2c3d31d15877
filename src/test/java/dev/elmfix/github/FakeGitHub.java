package dev.elmfix.github;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** What GitHub remembers and answers about one repository with one pull request. */
final class FakeGitHub {
  static final String REPOSITORY = "/repos/acme/shop";
  static final String ACTIONS_BOT = "github-actions[bot]";
  static final ObjectMapper JSON = new ObjectMapper();

  final ServerRepository git;
  final List<ObjectNode> reviews = new ArrayList<>();
  final List<ObjectNode> inline = new ArrayList<>();
  final List<ObjectNode> notes = new ArrayList<>();
  final List<ObjectNode> reactions = new ArrayList<>();
  final Set<Long> resolved = new HashSet<>();

  /** Whose token it is. */
  String login = ACTIONS_BOT;

  /** Empty for a deleted fork. */
  String headRepository = "acme/shop";

  String state = "open";
  String baseBranch = "main";
  String author = "writer";

  /**
   * What the pull request and its list of files take for the head. It can lag behind the branch.
   */
  String reportedHead = "feature";

  String listedHead = "feature";
  boolean maintainerCanModify;
  int pageSize = 100;
  UnaryOperator<List<Map<String, Object>>> listedFiles = files -> files;

  private long nextId = 3_000_000_000L;

  FakeGitHub(ServerRepository git) {
    this.git = git;
  }

  static ResponseDefinitionBuilder json(int status, Object body) {
    return aResponse()
        .withStatus(status)
        .withHeader("Content-Type", "application/json")
        .withBody(JSON.valueToTree(body).toString());
  }

  static ResponseDefinitionBuilder refusal(int status, String message) {
    return json(status, Map.of("message", message));
  }

  ObjectNode add(List<ObjectNode> rows, Object fields, String author) {
    ObjectNode row = JSON.<ObjectNode>valueToTree(fields).deepCopy();
    row.put("id", nextId++);
    row.putObject("user").put("login", author).put("type", author.endsWith("]") ? "Bot" : "User");
    rows.add(row);
    return row;
  }

  ObjectNode reply(ObjectNode first, String body, String writer) {
    return add(inline, first, writer).put("body", body).set("in_reply_to_id", first.get("id"));
  }

  ObjectNode pull() {
    ObjectNode pull = JSON.createObjectNode().put("number", 1).put("state", state);
    pull.put("maintainer_can_modify", maintainerCanModify);
    pull.putObject("user").put("login", author);
    ObjectNode base = pull.putObject("base").put("ref", baseBranch).put("sha", git.sha(baseBranch));
    base.putObject("repo").put("full_name", "acme/shop");
    ObjectNode head =
        pull.putObject("head").put("ref", "feature").put("sha", git.sha(reportedHead));
    head.set(
        "repo",
        JSON.valueToTree(headRepository.isEmpty() ? null : Map.of("full_name", headRepository)));
    return pull;
  }

  ResponseDefinitionBuilder answer(String method, String path, int page, JsonNode body) {
    if (path.equals("/graphql")) {
      return json(200, Map.of("data", graphql(body)));
    }
    String[] parts = path.split("/", 5);
    String rest = parts.length < 5 ? "" : parts[4];
    if (!body.findValuesAsText("body").stream().allMatch(text -> text.length() <= 65_536)) {
      return refusal(422, "Body is too long");
    }
    return switch (method
        + " "
        + rest.replaceAll("/\\d{4,}", "/ID").replaceAll("^compare/.*", "compare")) {
      case "GET " ->
          json(
              200,
              Map.of(
                  "name",
                  parts[3],
                  "full_name",
                  parts[2] + "/" + parts[3],
                  "owner",
                  Map.of("login", parts[2])));
      case "GET pulls" -> page(List.of(pull()), page);
      case "GET pulls/1" -> json(200, pull());
      case "GET pulls/1/files" ->
          page(listedFiles.apply(git.changedFiles(baseBranch, listedHead)), page);
      case "GET pulls/1/reviews" -> page(reviews, page);
      case "GET pulls/1/comments" -> page(inline, page);
      case "GET issues/1/comments" -> page(notes, page);
      case "GET compare" -> compare(rest.substring("compare/".length()).split("\\.\\.\\.", 2));
      case "GET collaborators/writer/permission" -> json(200, Map.of("permission", "write"));
      case "GET collaborators/reader/permission" -> json(200, Map.of("permission", "read"));
      case "GET git/ref/heads/feature" ->
          json(200, Map.of("object", Map.of("sha", git.sha("feature"))));
      case "POST pulls/1/reviews" -> review(body);
      case "POST issues/1/comments" -> json(201, add(notes, body, login));
      case "POST pulls/1/comments/ID/replies" ->
          json(
              201,
              reply(find(inline, rest.replace("/replies", "")), body.get("body").asText(), login));
      case "POST issues/comments/ID/reactions", "POST pulls/comments/ID/reactions" ->
          json(201, add(reactions, body, login));
      case "PATCH issues/comments/ID" -> json(200, find(notes, rest).set("body", body.get("body")));
      case "PATCH pulls/comments/ID" -> json(200, find(inline, rest).set("body", body.get("body")));
      case "DELETE issues/comments/ID" ->
          aResponse().withStatus(notes.remove(find(notes, rest)) ? 204 : 404);
      case "POST git/trees" -> json(201, Map.of("sha", tree(body), "tree", List.of()));
      case "POST git/commits" ->
          json(
              201,
              Map.of(
                  "sha",
                  git.commitTree(
                      body.get("tree").asText(),
                      body.at("/parents/0").asText(),
                      body.get("message").asText())));
      case "PATCH git/refs/heads/feature" -> advance(body);
      default -> refusal(404, "Not Found");
    };
  }

  private ResponseDefinitionBuilder page(List<?> rows, int page) {
    int end = Math.min(rows.size(), page * pageSize);
    ResponseDefinitionBuilder answer = json(200, rows.subList((page - 1) * pageSize, end));
    return end < rows.size() ? answer.withHeader("Link", "<?page=next>; rel=\"next\"") : answer;
  }

  private ResponseDefinitionBuilder compare(String[] ends) {
    try {
      String sha = git.git("merge-base", ends[0], ends[1]).strip();
      return json(200, Map.of("merge_base_commit", Map.of("sha", sha)));
    } catch (ServerRepository.Refusal e) {
      return refusal(404, "Not Found");
    }
  }

  private ResponseDefinitionBuilder review(JsonNode body) {
    List<Map<String, Object>> files =
        listedFiles.apply(git.changedFiles(baseBranch, body.get("commit_id").asText()));
    for (JsonNode comment : body.get("comments")) {
      if (files.stream().noneMatch(file -> takes(file, comment))) {
        return json(422, Map.of("message", "Unprocessable", "errors", List.of("Bad line")));
      }
    }
    body.get("comments").forEach(comment -> add(inline, comment, login));
    return json(
        200,
        add(reviews, Map.of("body", body.get("body"), "commit_id", body.get("commit_id")), login));
  }

  /** Whether both ends of a comment lie in one hunk of a file. */
  private static boolean takes(Map<String, Object> file, JsonNode comment) {
    int last = comment.get("line").asInt();
    int first = comment.path("start_line").asInt(last);
    String sign = comment.get("side").asText().equals("LEFT") ? "-" : "\\+";
    return file.get("filename").equals(comment.get("path").asText())
        && (first < last || !comment.has("start_line"))
        && Pattern.compile("(?m)^@@.*? " + sign + "(\\d+)(?:,(\\d+))?")
            .matcher((String) file.getOrDefault("patch", ""))
            .results()
            .anyMatch(
                hunk -> {
                  int start = Integer.parseInt(hunk.group(1));
                  int length = hunk.group(2) == null ? 1 : Integer.parseInt(hunk.group(2));
                  return start <= first && last < start + length;
                });
  }

  private String tree(JsonNode body) {
    List<ServerRepository.Entry> entries = new ArrayList<>();
    for (JsonNode entry : body.get("tree")) {
      entries.add(
          new ServerRepository.Entry(
              entry.get("path").asText(),
              entry.path("sha").isNull() ? "0" : entry.get("mode").asText(),
              entry.path("content").asText()));
    }
    return git.tree(body.path("base_tree").asText(), entries);
  }

  private ResponseDefinitionBuilder advance(JsonNode body) {
    String sha = body.get("sha").asText();
    if (!body.path("force").asBoolean()
        && !git.git("merge-base", "feature", sha).strip().equals(git.sha("feature"))) {
      return refusal(422, "Update is not a fast forward");
    }
    git.move("feature", sha);
    return json(200, Map.of());
  }

  private Object graphql(JsonNode body) {
    if (body.get("query").asText().startsWith("mutation")) {
      body.get("variables").forEach(id -> resolved.add(Long.parseLong(id.asText().substring(1))));
      return Map.of();
    }
    int from = body.at("/variables/after").asInt(0);
    int end = Math.min(inline.size(), from + pageSize);
    List<Object> nodes = new ArrayList<>();
    for (ObjectNode comment : inline.subList(from, end)) {
      long id = comment.get("id").asLong();
      Object first = Map.of("nodes", List.of(Map.of("fullDatabaseId", "" + id)));
      nodes.add(Map.of("id", "T" + id, "isResolved", resolved.contains(id), "comments", first));
    }
    Object more = Map.of("hasNextPage", end < inline.size(), "endCursor", "" + end);
    Object threads = Map.of("reviewThreads", Map.of("pageInfo", more, "nodes", nodes));
    return Map.of("viewer", Map.of("login", login), "repository", Map.of("pullRequest", threads));
  }

  private static ObjectNode find(List<ObjectNode> rows, String path) {
    return rows.stream()
        .filter(row -> path.endsWith("/" + row.get("id")))
        .findFirst()
        .orElseThrow();
  }
}
