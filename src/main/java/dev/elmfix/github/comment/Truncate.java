package dev.elmfix.github.comment;

import dev.elmfix.report.Markdown;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Shortens lists and messages to fit GitHub's limits, and says how much is left out. */
public final class Truncate {
  /** GitHub refuses a comment of more than 65,536 characters. */
  public static final int MAX_COMMENT_CHARS = 60_000;

  private static final int MAX_MESSAGE_CHARS = 1_000;
  private static final int ROOM_FOR_COUNT = 50;

  private Truncate() {}

  /** As many items of a Markdown list as fit. */
  static String list(List<String> items, int limit) {
    return join(items.stream().map(item -> "- " + item).toList(), "\n", limit, "- … and %d more");
  }

  /** Joins as many whole parts as fit. {@code rest} is a format for the number that did not. */
  static String join(List<String> parts, String separator, int limit, String rest) {
    StringJoiner text = new StringJoiner(separator);
    int left = parts.size();
    for (String part : parts) {
      if (text.length() + separator.length() + part.length() + ROOM_FOR_COUNT <= limit) {
        text.add(part);
        left--;
      }
    }
    return (left == 0 ? text : text.add(String.format(Locale.ROOT, rest, left))).toString();
  }

  /** A message as Markdown, however long the names in it are. */
  static String message(String message) {
    if (message.length() <= MAX_MESSAGE_CHARS) {
      return Markdown.message(message.strip());
    }
    int end =
        Character.isLowSurrogate(message.charAt(MAX_MESSAGE_CHARS))
            ? MAX_MESSAGE_CHARS - 1
            : MAX_MESSAGE_CHARS;
    return Markdown.message(message.substring(0, end).strip())
        + "… ("
        + (message.length() - end)
        + " more characters)";
  }

  /** A message about a file, as Markdown. */
  static String about(String path, String message) {
    return Markdown.code(path) + ": " + message(message);
  }
}
