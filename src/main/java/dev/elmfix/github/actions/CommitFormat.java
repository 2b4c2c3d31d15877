package dev.elmfix.github.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a team wants elm-fix's commit messages.
 *
 * @param subjectForm the subject, with the placeholders {rule}, {summary} and {count}
 * @param trailers lines such as {@code Signed-off-by: …}
 */
public record CommitFormat(String subjectForm, List<String> trailers) {
  /** Ends the message of each of our commits, so that autofix never answers its own push. */
  public static final String OWN_TRAILER = "Generated-by: elm-fix";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static final Set<String> NAMES = Set.of("rule", "summary", "count");

  static CommitFormat from(Runner runner) {
    String subject = runner.input("commit-subject").orElse("{rule}: {summary}");
    if (subject.lines().count() > 1
        || !PLACEHOLDER
            .matcher(subject)
            .results()
            .allMatch(name -> NAMES.contains(name.group(1)))) {
      throw Inputs.wrong(
          "commit-subject",
          subject,
          "one line, whose only placeholders are `{rule}`, `{summary}` and `{count}`");
    }
    List<String> trailers =
        runner
            .input("commit-trailers")
            .orElse("")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    for (String trailer : trailers) {
      if (!trailer.matches("[A-Za-z0-9-]+: +\\S.*")) {
        throw Inputs.wrong(
            "commit-trailers", trailer, "lines such as `Signed-off-by: Name <address>`");
      }
    }
    return new CommitFormat(subject, trailers);
  }

  /** The subject of a commit that does something, such as "fix 2 findings", for a rule. */
  public String subject(String rule, String summary, int count) {
    Map<String, String> values =
        Map.of("rule", rule, "summary", summary, "count", String.valueOf(count));
    return PLACEHOLDER
        .matcher(subjectForm)
        .replaceAll(name -> Matcher.quoteReplacement(values.getOrDefault(name.group(1), "")));
  }

  public String message(String subject, String body) {
    List<String> lines = new ArrayList<>(List.of(subject, "", body.strip(), ""));
    lines.addAll(trailers);
    lines.add(OWN_TRAILER);
    return String.join("\n", lines) + "\n";
  }

  public static boolean isOwn(String message) {
    return message.lines().anyMatch(OWN_TRAILER::equals);
  }
}
