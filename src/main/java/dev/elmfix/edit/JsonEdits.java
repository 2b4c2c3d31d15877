package dev.elmfix.edit;

import dev.elmfix.support.Json;
import dev.elmfix.syntax.Span;
import java.util.List;
import java.util.StringJoiner;

/** Edits a JSON file in the layout that it has. */
public final class JsonEdits {
  private JsonEdits() {}

  /** Fills an object with members from anywhere in its file, spaced like those of a model. */
  public static Edit setMembers(
      String path, String content, Json object, List<Json.Member> members, Json model) {
    Span span = new Span(object.start(), object.end());
    if (keys(members).equals(keys(object.members()))) {
      return new Edit(path, span, content.substring(span.start(), span.end()));
    }
    List<Json.Member> samples = model.members();
    String opening = content.substring(model.start() + 1, samples.get(0).keyStart());
    String closing =
        content.substring(samples.get(samples.size() - 1).value().end(), model.end() - 1);
    String separator =
        samples.size() > 1
            ? content.substring(samples.get(0).value().end(), samples.get(1).keyStart())
            : "," + opening;
    StringJoiner text = new StringJoiner(separator, "{" + opening, closing + "}");
    members.forEach(member -> text.add(content.substring(member.keyStart(), member.value().end())));
    return new Edit(path, span, text.setEmptyValue("{}").toString());
  }

  private static List<String> keys(List<Json.Member> members) {
    return members.stream().map(Json.Member::key).toList();
  }
}
