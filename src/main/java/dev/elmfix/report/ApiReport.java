package dev.elmfix.report;

import static java.util.stream.Collectors.joining;

import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Words;
import dev.elmfix.types.api.ApiChange;
import dev.elmfix.types.api.ApiDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** How the APIs of packages changed, as text, JSON or Markdown. */
public final class ApiReport {
  /** A job's summary has a limit, and other sections to hold. */
  private static final int MAX_MARKDOWN_LINES = 200;

  private static final int MAX_MARKDOWN_LINE = 400;

  private ApiReport() {}

  public static String text(List<ApiDiff> diffs) {
    List<String> lines = new ArrayList<>();
    for (ApiDiff diff : diffs) {
      lines.add(diff.name() + ": " + verdict(diff));
      lines.add("");
      List<String> changes = lines(diff);
      if (!changes.isEmpty()) {
        lines.addAll(changes);
        lines.add("");
      }
    }
    return lines.stream().map(Words::printable).collect(joining("\n"));
  }

  /** A section for each package. */
  public static String markdown(List<ApiDiff> diffs) {
    StringBuilder text = new StringBuilder();
    int linesLeft = MAX_MARKDOWN_LINES;
    for (ApiDiff diff : diffs) {
      text.append("### API of ").append(Markdown.code(diff.name())).append("\n\n");
      if (diff.unseen().isEmpty()) {
        text.append(verdict(diff));
      } else {
        text.append("Not all of it could be compared. ")
            .append(Markdown.message(diff.unseen().get(0)));
      }
      text.append("\n\n");
      List<String> lines = lines(diff);
      if (!lines.isEmpty() && linesLeft > 0) {
        String shown =
            lines.stream()
                .limit(linesLeft)
                .map(line -> Words.printable(Words.clip(line, MAX_MARKDOWN_LINE)))
                .collect(joining("\n"));
        text.append(Markdown.block("diff", shown).stripTrailing()).append("\n\n");
      }
      if (lines.size() > linesLeft) {
        text.append("The list is cut short. `elm-fix api` prints all of it.\n\n");
      }
      linesLeft = Math.max(0, linesLeft - lines.size());
    }
    return text.toString();
  }

  /** The document of {@code api --format json}, with paths as a function shows them. */
  public static JsonObject json(List<ApiDiff> diffs, UnaryOperator<String> shownPath) {
    List<JsonObject> packages = new ArrayList<>();
    for (ApiDiff diff : diffs) {
      JsonObject entry = verdictJson(diff, shownPath.apply(diff.project().elmJson().path()));
      for (ApiChange.Kind kind : ApiChange.Kind.values()) {
        entry.put(
            kind.name().toLowerCase(Locale.ROOT),
            diff.changes().stream()
                .filter(one -> one.kind() == kind)
                .map(ApiReport::json)
                .toList());
      }
      packages.add(entry);
    }
    return new JsonObject().put("packages", packages);
  }

  /** The same entries without their lists, which may be too long for an Action's output. */
  public static List<JsonObject> verdicts(List<ApiDiff> diffs) {
    return diffs.stream().map(diff -> verdictJson(diff, diff.project().elmJson().path())).toList();
  }

  private static JsonObject verdictJson(ApiDiff diff, String path) {
    boolean isKnown = diff.unseen().isEmpty();
    JsonObject entry =
        new JsonObject()
            .put("path", path)
            .put("name", diff.name())
            .put("magnitude", isKnown ? diff.magnitude().name() : "UNKNOWN")
            .put("new", diff.isNew());
    diff.baseVersion().ifPresent(version -> entry.put("baseVersion", version.toString()));
    diff.headVersion().ifPresent(version -> entry.put("headVersion", version.toString()));
    if (isKnown) {
      diff.nextVersion().ifPresent(version -> entry.put("nextVersion", version.toString()));
    }
    return entry;
  }

  private static JsonObject json(ApiChange change) {
    JsonObject entry = new JsonObject().put("module", change.module());
    if (!change.name().isEmpty()) {
      entry.put("name", change.name());
    }
    if (!change.before().isEmpty()) {
      entry.put("before", change.before());
    }
    return change.after().isEmpty() ? entry : entry.put("after", change.after());
  }

  private static String verdict(ApiDiff diff) {
    String kind =
        diff.isNew()
            ? "This package is new."
            : diff.changes().isEmpty()
                ? "The API is unchanged, so this is a PATCH change."
                : "This is a " + diff.magnitude() + " change.";
    return kind + diff.nextVersion().map(next -> " The next version is " + next + ".").orElse("");
  }

  /** The changes under their modules' names, marked as in a diff. */
  private static List<String> lines(ApiDiff diff) {
    List<String> lines = new ArrayList<>();
    String module = "";
    for (ApiChange change : diff.changes()) {
      boolean isItem = !change.name().isEmpty();
      if (isItem && !change.module().equals(module)) {
        module = change.module();
        lines.add("  module " + module);
      }
      String indent = isItem ? "     " : " ";
      if (!change.before().isEmpty()) {
        lines.add("-" + indent + change.before());
      }
      if (!change.after().isEmpty()) {
        lines.add("+" + indent + change.after());
      }
    }
    return lines;
  }
}
