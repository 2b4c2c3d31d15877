package dev.elmfix.engine.fix;

import dev.elmfix.source.FileChange;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Words;
import java.util.List;
import java.util.Map;

/**
 * The work of one rule, with what it uncovered for rules that already had their commit.
 *
 * @param fixed every finding that it removes
 */
public record FixCommit(String rule, List<Fixed> fixed, List<FileChange> changes) {
  private static final int MAX_LISTED = 40;
  private static final int LONGEST_LINE = 300;

  /** A finding that is gone. */
  public record Fixed(String rule, String path, String message) {}

  /** How many of the findings are its own rule's. */
  public int count() {
    return (int) fixed.stream().filter(item -> item.rule().equals(rule)).count();
  }

  public String summary() {
    return "fix " + Words.count(count(), "finding");
  }

  public String subject() {
    return inert(rule) + ": " + summary();
  }

  /** The whole commit message, with a final line break. */
  public String message() {
    return subject() + "\n" + body();
  }

  /** The lines of the message below its subject. */
  public String body() {
    Map<String, List<Fixed>> byRule = Lists.groupBy(fixed, Fixed::rule);
    StringBuilder message = new StringBuilder();
    byRule.forEach(
        (name, items) -> {
          message.append(
              name.equals(rule)
                  ? "\n"
                  : "\nThis uncovered more for " + inert(name) + ", fixed here too:\n");
          for (Fixed item : items.subList(0, Math.min(items.size(), MAX_LISTED))) {
            message.append("- ").append(inert(item.path() + ": " + item.message())).append('\n');
          }
          if (items.size() > MAX_LISTED) {
            message.append("- and ").append(items.size() - MAX_LISTED).append(" more\n");
          }
        });
    return message.toString();
  }

  /** Breaks up mentions, issue numbers and "[skip ci]" invisibly, so that GitHub ignores them. */
  public static String inert(String text) {
    String line = Words.printable(Words.clip(text, LONGEST_LINE));
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      char unit = line.charAt(at);
      boolean isTrigger =
          unit == '@'
              || unit == '#'
              || line.startsWith("://", at)
              || line.regionMatches(true, at - 2, "GH-", 0, 3)
              || (unit == '[' && at + 1 < line.length() && Character.isLetter(line.charAt(at + 1)));
      result.append(unit).append(isTrigger ? "\u2060" : "");
    }
    return result.toString();
  }
}
