package dev.elmfix.github;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.elmfix.testing.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** GitHub's own description of its REST API, as a judge of our requests. */
final class OpenApi {
  private static final Map<String, JsonNode> OPERATIONS = new HashMap<>();
  private static JsonNode description;

  private OpenApi() {}

  /** What is wrong with a request: an unknown operation or field, or a value of the wrong shape. */
  static synchronized List<String> faults(String method, String path, JsonNode body) {
    JsonNode operation = OPERATIONS.computeIfAbsent(method + path, key -> find(method, path));
    if (operation.isMissingNode()) {
      return List.of(method + " " + path + " is not an operation");
    }
    JsonNode schema = operation.at("/requestBody/content/application~1json/schema");
    if (schema.isMissingNode()) {
      return List.of();
    }
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4)
        .getSchema(strict(schema.deepCopy()))
        .validate(body)
        .stream()
        .map(error -> method + " " + path + ": " + error)
        .toList();
  }

  private static JsonNode find(String method, String path) {
    if (description == null) {
      try {
        Path file = Tools.file("@octokit/openapi/generated/api.github.com.json");
        description = new ObjectMapper().readTree(file.toFile()).get("paths");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    for (Map.Entry<String, JsonNode> route : description.properties()) {
      JsonNode operation = route.getValue().path(method.toLowerCase(Locale.ROOT));
      if (!operation.isMissingNode()
          && path.matches(
              route
                  .getKey()
                  .replaceAll("\\{(ref|basehead)}", ".+")
                  .replaceAll("\\{.*?}", "[^/]+"))) {
        return operation;
      }
    }
    return description.path("none");
  }

  /** Turns OpenAPI's {@code nullable} into JSON Schema, and forbids fields that are not listed. */
  private static JsonNode strict(JsonNode schema) {
    if (schema instanceof ObjectNode object) {
      if (object.path("nullable").asBoolean() && object.path("type").isTextual()) {
        String type = object.get("type").asText();
        object.putArray("type").add(type).add("null");
      }
      if (object.has("properties")) {
        object.put("additionalProperties", false);
      }
    }
    schema.forEach(OpenApi::strict);
    return schema;
  }
}
