package dev.elmfix.github.comment;

import dev.elmfix.support.Parallel;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Finds the command in a comment: the first line of plain prose that starts with {@code /elm-fix}.
 * A line in a quote, a code block, a list or an HTML comment does not count.
 */
public final class CommandReader {
  private static final List<String> OPTIONS = List.of("--dry-run", "--unsafe", "--help");
  private static final List<String> QUOTING_TAGS = List.of("blockquote", "pre", "code");
  private static final int MAX_WORD_CHARS = 100;
  private static final int MAX_WORDS = 50;
  private static final int MAX_REASON_CHARS = 500;

  private CommandReader() {}

  public static Optional<Command> read(String comment) {
    // With a personal token our own replies look like a person's.
    if (comment.startsWith(Marker.PREFIX)
        || !comment.toLowerCase(Locale.ROOT).contains(Command.NAME)) {
      return Optional.empty();
    }
    for (String line : Parallel.deep(() -> proseLines(comment))) {
      List<String> words = new ArrayList<>();
      for (var tokens = new StringTokenizer(line, ", \t\u00A0"); tokens.hasMoreTokens(); ) {
        words.add(tokens.nextToken());
      }
      if (!words.isEmpty() && words.get(0).equalsIgnoreCase(Command.NAME)) {
        boolean isIgnore = words.size() > 1 && words.get(1).matches("(?i)ignore:?");
        return Optional.of(
            isIgnore ? ignore(line, words) : command(words.subList(1, words.size())));
      }
    }
    return Optional.empty();
  }

  private static List<String> proseLines(String comment) {
    List<String> lines = new ArrayList<>();
    int quoting = 0;
    Node document = Parser.builder().build().parse(comment);
    for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
      if (block instanceof HtmlBlock html) {
        quoting = depthAfter(html.getLiteral(), quoting);
      }
      StringBuilder line = new StringBuilder();
      for (Node node = block instanceof Paragraph ? block.getFirstChild() : null;
          node != null;
          node = node.getNext()) {
        if (node instanceof HtmlInline html) {
          quoting = depthAfter(html.getLiteral(), quoting);
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
          lines.add(line.toString());
          line.setLength(0);
        } else if (node instanceof Text text && quoting == 0) {
          line.append(text.getLiteral());
        } else {
          // A rule's name may be code, but the command itself may not. Other markup must not
          // vanish, or a narrow command would turn into a wide one.
          line.append(
              node instanceof Code code && !line.toString().isBlank() ? code.getLiteral() : "…");
        }
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static int depthAfter(String html, int before) {
    String lower = html.toLowerCase(Locale.ROOT);
    int depth = before;
    for (int at = lower.indexOf('<'); at >= 0; at = lower.indexOf('<', at + 1)) {
      for (String tag : QUOTING_TAGS) {
        if (lower.startsWith(tag, at + 1)) {
          depth++;
        } else if (depth > 0 && lower.startsWith("/" + tag, at + 1)) {
          depth--;
        }
      }
    }
    return depth;
  }

  /** All that follows the word {@code ignore} is the reason, but for options. */
  private static Command ignore(String line, List<String> words) {
    String reason = line.substring(line.indexOf(words.get(1)) + words.get(1).length());
    boolean isDryRun = false;
    for (String word : words) {
      if (normalised(word).equals("--dry-run")) {
        isDryRun = true;
        reason = reason.replace(word, "");
      } else if (normalised(word).matches("--[a-z-]*[a-z]")) {
        return new Command.Invalid("The only option of `/elm-fix ignore` is `--dry-run`.");
      }
    }
    reason = reason.replace('\u00A0', ' ').replaceFirst("^[\\s,:]+", "").strip();
    return reason.length() > MAX_REASON_CHARS
        ? new Command.Invalid(
            "The reason is too long. Keep it under " + MAX_REASON_CHARS + " characters.")
        : new Command.Ignore(Optional.of(reason).filter(text -> !text.isEmpty()), isDryRun);
  }

  /** Phones turn two hyphens into a dash. */
  private static String normalised(String word) {
    return word.toLowerCase(Locale.ROOT).replace("—", "--").replace("–", "--");
  }

  private static Command command(List<String> words) {
    if (words.size() > MAX_WORDS || words.stream().anyMatch(w -> w.length() > MAX_WORD_CHARS)) {
      return new Command.Invalid("This command is too long. Put it on a line of its own.");
    }
    Set<String> rules = new LinkedHashSet<>();
    Set<String> switches = new HashSet<>();
    for (String word : words) {
      String lower = normalised(word);
      if (OPTIONS.contains(lower) || lower.equals("all") || lower.equals("help")) {
        switches.add(lower);
      } else if (lower.startsWith("-") || OPTIONS.contains("--" + lower)) {
        return new Command.Invalid(
            "There is no option `"
                + word.replace('`', '\'')
                + "`."
                + Spelling.suggestion(lower, OPTIONS));
      } else {
        rules.add(word);
      }
    }
    return switches.contains("help") || switches.contains("--help")
        ? new Command.Help()
        : new Command.ApplyFixes(
            List.copyOf(rules),
            switches.contains("all"),
            switches.contains("--dry-run"),
            switches.contains("--unsafe"));
  }
}
