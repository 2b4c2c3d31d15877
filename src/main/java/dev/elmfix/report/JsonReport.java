package dev.elmfix.report;

import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Place;
import dev.elmfix.project.Notice;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Parallel;
import dev.elmfix.support.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Findings in the shape of elm-review's {@code --report=json} and {@code --report=ndjson}. */
public final class JsonReport {
  private JsonReport() {}

  public static JsonObject of(Results results) {
    List<JsonObject> files = new ArrayList<>();
    for (Map.Entry<String, List<Finding>> file : results.withReadableFixes().byFile().entrySet()) {
      files.add(
          new JsonObject()
              .put("path", file.getKey())
              .put(
                  "errors",
                  Parallel.map(
                      file.getValue(), finding -> error(new JsonObject(), results, finding))));
    }
    List<JsonObject> notices = new ArrayList<>();
    for (Notice notice : results.notices()) {
      notices.add(
          new JsonObject()
              .put("path", results.shown(notice.path()))
              .put("message", notice.message()));
    }
    JsonObject report =
        start("review-errors")
            .put("errors", files)
            .put("extracts", new JsonObject())
            .put("notices", notices);
    if (results.review().isPresent()) {
      Review review = results.review().get();
      report
          .put("removedFindings", review.removed().size())
          .put("graph", GraphJson.of(review.graphChange(), results.codebase().workspace().scope()));
    }
    return report;
  }

  /** One finding a line. */
  public static String lines(Results results) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : results.withReadableFixes().findings()) {
      text.append(
              error(new JsonObject().put("path", results.shown(finding.path())), results, finding))
          .append('\n');
    }
    return text.toString();
  }

  /** A run that could not be made. */
  public static JsonObject failure(String message) {
    return start("error")
        .put("title", "COULD NOT RUN")
        .put("path", "")
        .put("message", List.of(message));
  }

  private static JsonObject start(String type) {
    return new JsonObject()
        .put("version", "1")
        .put("cliVersion", Product.version())
        .put("type", type);
  }

  private static JsonObject error(JsonObject error, Results results, Finding finding) {
    Optional<String> link = RuleManual.link(finding.rule());
    error.put("rule", finding.rule());
    if (link.isPresent()) {
      error.put("ruleLink", link.get());
    }
    error
        .put("message", finding.message())
        .put("details", finding.details())
        .put("region", region(finding.place()))
        .put("formatted", formatted(finding, link))
        .put("suppressed", false)
        .put("originallySuppressed", false);
    if (finding.isQuestion()) {
      error.put("question", true);
    }
    if (finding.fix().isPresent()) {
      addFix(error, results, finding, finding.fix().get());
    }
    return error;
  }

  /** The finding as plugins show it: pieces of text, each with at most a colour and a link. */
  private static List<JsonObject> formatted(Finding finding, Optional<String> link) {
    JsonObject rule = new JsonObject().put("string", finding.rule()).put("color", "#FF0000");
    if (link.isPresent()) {
      rule.put("href", link.get());
    }
    StringBuilder text = new StringBuilder(": " + finding.message() + "\n\n");
    CodeFrame.append(text, finding.place(), Style.PLAIN);
    for (String paragraph : finding.details()) {
      text.append('\n').append(paragraph).append('\n');
    }
    return List.of(rule, new JsonObject().put("string", text.toString().stripTrailing()));
  }

  private static List<JsonObject> edits(List<Results.Replacement> replacements) {
    List<JsonObject> edits = new ArrayList<>();
    for (Results.Replacement replacement : replacements) {
      edits.add(
          new JsonObject()
              .put("range", region(replacement.place()))
              .put("string", replacement.text()));
    }
    return edits;
  }

  private static void addFix(JsonObject error, Results results, Finding finding, Fix fix) {
    List<JsonObject> files = new ArrayList<>();
    for (Map.Entry<String, List<Results.Replacement>> file : results.replacements(fix).entrySet()) {
      // Editors apply the older field on one click, with no way to warn or to touch another file.
      List<Results.Replacement> forEditors =
          finding.suggestibleFix().isPresent() ? EditorFixes.of(file.getValue()) : List.of();
      if (!forEditors.isEmpty()) {
        error.put("fix", edits(forEditors));
      }
      files.add(
          new JsonObject()
              .put("path", file.getKey())
              .put(
                  "fix",
                  new JsonObject().put("kind", "edit").put("edits", edits(file.getValue()))));
    }
    for (String path : fix.deletions()) {
      files.add(
          new JsonObject()
              .put("path", results.shown(path))
              .put("fix", new JsonObject().put("kind", "remove")));
    }
    error.put("fixV2", files);
    if (fix.hazard().isPresent()) {
      error.put("unsafe", fix.hazard().get());
    }
  }

  private static JsonObject region(Place place) {
    return new JsonObject()
        .put("start", position(place.line(), place.column()))
        .put("end", position(place.endLine(), place.endColumn()));
  }

  static JsonObject position(int line, int column) {
    return new JsonObject().put("line", line).put("column", column);
  }
}
