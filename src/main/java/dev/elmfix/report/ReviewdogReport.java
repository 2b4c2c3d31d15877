package dev.elmfix.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.support.JsonObject;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Findings in reviewdog's rdjson format. */
public final class ReviewdogReport {
  private ReviewdogReport() {}

  public static JsonObject of(Results results) {
    List<JsonObject> diagnostics = new ArrayList<>();
    for (Finding finding : results.withReadableFixes().findings()) {
      String path = results.shown(finding.path());
      JsonObject diagnostic =
          new JsonObject()
              .put("message", Results.fullText(finding))
              .put(
                  "location",
                  new JsonObject().put("path", path).put("range", range(finding.place())))
              .put("severity", finding.isQuestion() ? "INFO" : "WARNING")
              .put("code", new JsonObject().put("value", finding.rule()));
      finding
          .suggestibleFix()
          .map(fix -> results.replacements(fix).get(path))
          .ifPresent(
              replacements -> diagnostic.put("suggestions", List.of(suggestion(replacements))));
      diagnostics.add(diagnostic);
    }
    return new JsonObject()
        .put("source", new JsonObject().put("name", "elm-fix"))
        .put("diagnostics", diagnostics);
  }

  /** One suggestion for all of a fix, since half of it would not compile. */
  private static JsonObject suggestion(List<Results.Replacement> replacements) {
    Place first = replacements.get(0).place();
    StringBuilder text = new StringBuilder();
    int end = first.span().start();
    for (Results.Replacement replacement : replacements) {
      text.append(first.text().slice(new Span(end, replacement.place().span().start())))
          .append(replacement.text());
      end = replacement.place().span().end();
    }
    return new JsonObject()
        .put(
            "range",
            range(new Place(first.path(), first.text(), new Span(first.span().start(), end))))
        .put("text", text.toString());
  }

  private static JsonObject range(Place place) {
    return new JsonObject()
        .put("start", position(place.text(), place.span().start()))
        .put("end", position(place.text(), place.span().end()));
  }

  /** Columns count UTF-8 bytes here. */
  private static JsonObject position(SourceText text, int offset) {
    int line = text.line(offset);
    return JsonReport.position(
        line, 1 + text.slice(new Span(text.lineStart(line), offset)).getBytes(UTF_8).length);
  }
}
