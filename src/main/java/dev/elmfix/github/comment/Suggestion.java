package dev.elmfix.github.comment;

import dev.elmfix.github.api.Anchor;
import dev.elmfix.github.api.Diff;
import dev.elmfix.report.Markdown;
import dev.elmfix.source.FileChange;
import java.util.List;
import java.util.Optional;

/**
 * A replacement for whole lines of a file, which GitHub applies with one click.
 *
 * @param replacement whole lines, each with its line break; empty to delete
 */
public record Suggestion(Anchor anchor, String replacement) {
  private static final int MAX_LINES = 150;
  private static final int MAX_CHARS = 20_000;

  /** Some changes as a suggestion, if GitHub can apply it and would get exactly that result. */
  public static Optional<Suggestion> of(List<FileChange> changes, Diff diff) {
    if (changes.size() != 1) {
      return Optional.empty();
    }
    FileChange change = changes.get(0);
    String before = change.before().orElse("");
    String after = change.after().orElse("");
    if (before.isEmpty()
        || after.isEmpty()
        || before.equals(after)
        || before.endsWith("\n") != after.endsWith("\n")
        // GitHub may rewrite all the line ends of such a file.
        || before.indexOf('\r') >= 0
        || after.indexOf('\r') >= 0) {
      return Optional.empty();
    }
    return fit(change.path(), before.lines().toList(), after.lines().toList(), diff);
  }

  /** Tries the smallest ranges that hold the change, then those with a neighbouring line. */
  private static Optional<Suggestion> fit(
      String path, List<String> before, List<String> after, Diff diff) {
    int shorter = Math.min(before.size(), after.size());
    int prefix = 0;
    while (prefix < shorter && before.get(prefix).equals(after.get(prefix))) {
      prefix++;
    }
    int suffix = 0;
    while (suffix < shorter
        && before.get(before.size() - 1 - suffix).equals(after.get(after.size() - 1 - suffix))) {
      suffix++;
    }
    // Around repeated lines, such as blank ones, several ranges give the same result. Try each.
    int most = Math.min(shorter, prefix + suffix);
    for (int kept = most; kept >= Math.max(0, most - 1); kept--) {
      for (int above = Math.min(prefix, kept); above >= Math.max(0, kept - suffix); above--) {
        int below = kept - above;
        int last = before.size() - below;
        List<String> lines = after.subList(above, after.size() - below);
        // A single blank line looks the same as no line.
        if (last > above && last - above <= MAX_LINES && !lines.equals(List.of(""))) {
          Optional<Anchor> anchor = diff.forSuggestion(path, above + 1, last);
          if (anchor.isPresent()) {
            String text = lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
            return text.length() > MAX_CHARS
                    || text.indexOf('\0') >= 0
                    || text.indexOf('\uFEFF') >= 0
                ? Optional.empty()
                : Optional.of(new Suggestion(anchor.get(), text));
          }
        }
      }
    }
    return Optional.empty();
  }

  public boolean overlaps(Suggestion other) {
    return anchor.path().equals(other.anchor.path())
        && anchor.firstLine() <= other.anchor.lastLine()
        && other.anchor.firstLine() <= anchor.lastLine();
  }

  String markdown() {
    return Markdown.block("suggestion", replacement);
  }
}
