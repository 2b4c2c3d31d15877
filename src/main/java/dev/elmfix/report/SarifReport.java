package dev.elmfix.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.config.Catalogue;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.Notice;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Product;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings in SARIF 2.1.0, for code scanning. */
public final class SarifReport {
  private SarifReport() {}

  public static JsonObject of(Results results) {
    Map<String, JsonObject> rules = new LinkedHashMap<>();
    List<JsonObject> found = new ArrayList<>();
    for (Finding finding : results.withReadableFixes().findings()) {
      rules.computeIfAbsent(finding.rule(), SarifReport::rule);
      found.add(result(results, finding));
    }
    List<JsonObject> notices = new ArrayList<>();
    for (Notice notice : results.notices()) {
      notices.add(
          new JsonObject()
              .put("level", "note")
              .put("message", message(results.shown(notice.path()) + ": " + notice.message())));
    }
    JsonObject driver =
        new JsonObject()
            .put("name", "elm-fix")
            .put("version", Product.version())
            .put("rules", List.copyOf(rules.values()));
    JsonObject run =
        new JsonObject()
            .put("tool", new JsonObject().put("driver", driver))
            .put(
                "invocations",
                List.of(
                    new JsonObject()
                        .put("executionSuccessful", true)
                        .put("toolExecutionNotifications", notices)))
            .put("columnKind", "unicodeCodePoints")
            .put("results", found);
    return new JsonObject()
        .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .put("version", "2.1.0")
        .put("runs", List.of(run));
  }

  private static JsonObject rule(String name) {
    JsonObject rule = new JsonObject().put("id", name);
    Catalogue.named(name)
        .map(Rule::description)
        .ifPresent(
            text ->
                rule.put("shortDescription", message(text.finds()))
                    .put("fullDescription", message(text.why())));
    return rule;
  }

  private static JsonObject result(Results results, Finding finding) {
    JsonObject location =
        new JsonObject()
            .put("artifactLocation", artifact(results.shown(finding.path())))
            .put("region", region(finding.place()));
    JsonObject result =
        new JsonObject()
            .put("ruleId", finding.rule())
            .put("level", finding.isQuestion() ? "note" : "warning")
            .put("message", message(Results.fullText(finding)))
            .put("locations", List.of(new JsonObject().put("physicalLocation", location)));
    // SARIF has no way to delete a file.
    finding
        .fix()
        .filter(fix -> fix.deletions().isEmpty())
        .ifPresent(fix -> result.put("fixes", List.of(fix(results, fix))));
    return result;
  }

  private static JsonObject fix(Results results, Fix fix) {
    List<JsonObject> changes = new ArrayList<>();
    results
        .replacements(fix)
        .forEach(
            (path, replacements) ->
                changes.add(
                    new JsonObject()
                        .put("artifactLocation", artifact(path))
                        .put(
                            "replacements",
                            replacements.stream().map(SarifReport::replacement).toList())));
    return new JsonObject()
        .put(
            "description",
            message(fix.hazard().map(hazard -> "Unsafe fix. " + hazard).orElse("Fix")))
        .put("artifactChanges", changes);
  }

  private static JsonObject replacement(Results.Replacement replacement) {
    return new JsonObject()
        .put("deletedRegion", region(replacement.place()))
        .put("insertedContent", new JsonObject().put("text", replacement.text()));
  }

  private static JsonObject region(Place place) {
    return new JsonObject()
        .put("startLine", place.line())
        .put("startColumn", place.column())
        .put("endLine", place.endLine())
        .put("endColumn", place.endColumn());
  }

  private static JsonObject artifact(String path) {
    return new JsonObject()
        .put("uri", URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/"));
  }

  /** In a SARIF message, braces mark placeholders and brackets mark links. */
  private static JsonObject message(String text) {
    return new JsonObject()
        .put("text", text.replace("{", "{{").replace("}", "}}").replace("](", "\\]("));
  }
}
