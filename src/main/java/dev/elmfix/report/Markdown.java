package dev.elmfix.report;

/** Puts any text into GitHub's Markdown so that it stays text: no markup, link or mention. */
public final class Markdown {
  private static final String MARKUP = "\\`*_[]<>&|~$#";

  /** GitHub finds mentions and links after it has read the escapes, so they need a gap. */
  private static final String GAP = "&#8203;";

  private static final String INDENT = "    ";

  private Markdown() {}

  /** Plain text, on one line. */
  public static String text(String text) {
    StringBuilder out = new StringBuilder(text.length() + 8);
    boolean mayOpenBlock = true;
    for (int at = 0; at < text.length(); at++) {
      char unit = visible(text.charAt(at));
      if (unit == ' ' && at > 0 && visible(text.charAt(at - 1)) == ' ') {
        continue;
      }
      if (MARKUP.indexOf(unit) >= 0 || (mayOpenBlock && "-+=.)".indexOf(unit) >= 0)) {
        out.append('\\');
      }
      out.append(unit).append(startsLink(text, at) ? GAP : "");
      mayOpenBlock &= unit == ' ' || Character.isDigit(unit);
    }
    return out.toString();
  }

  /** A code span, on one line. */
  public static String code(String code) {
    StringBuilder line = new StringBuilder(code.length());
    for (int at = 0; at < code.length(); at++) {
      line.append(visible(code.charAt(at)));
    }
    String content = line.isEmpty() ? " " : line.toString();
    String fence = "`".repeat(longestRunOfBackticks(content) + 1);
    String pad =
        fence.length() > 1
                || (content.startsWith(" ") && content.endsWith(" ") && !content.isBlank())
            ? " "
            : "";
    return fence + pad + content + pad + fence;
  }

  /**
   * A fenced block that its content cannot close. It must start a line, and ends without a break.
   */
  public static String block(String language, String content) {
    String fence = "`".repeat(Math.max(3, longestRunOfBackticks(content) + 1));
    String end = content.isEmpty() || content.endsWith("\n") ? "" : "\n";
    return fence + language + "\n" + content + end + fence;
  }

  /** A message in which backticks mark code, on one line. */
  public static String message(String message) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int open = message.indexOf('`'); open >= 0; ) {
      int close = message.indexOf('`', open + 1);
      if (close < 0) {
        break;
      }
      // Backticks that touch would merge into a longer fence.
      if (close > open + 1) {
        out.append(open == done && done > 0 ? GAP : text(message.substring(done, open)));
        out.append(code(message.substring(open + 1, close)));
        done = close + 1;
      }
      open = message.indexOf('`', close + 1);
    }
    return out.append(text(message.substring(done))).toString();
  }

  /** A paragraph of a finding's details: Elm code if it is all indented, else a message. */
  public static String paragraph(String paragraph) {
    StringBuilder code = new StringBuilder();
    for (String line : paragraph.split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith(INDENT)) {
        return message(paragraph);
      }
      code.append(line.isBlank() ? "" : line.substring(INDENT.length())).append('\n');
    }
    return paragraph.isBlank()
        ? ""
        : block("elm", code.toString().stripTrailing().replace("\r", ""));
  }

  private static boolean startsLink(String text, int at) {
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    return switch (text.charAt(at)) {
      case '@' -> true;
      case '#' -> Character.isDigit(next);
      case ':' -> next != ' ';
      case '-' -> Character.isDigit(next) && text.regionMatches(true, at - 2, "gh", 0, 2);
      case '.' -> text.regionMatches(true, at - 3, "www", 0, 3);
      default -> false;
    };
  }

  /** Line breaks become spaces; what could hide or reorder text becomes a replacement mark. */
  private static char visible(char unit) {
    if (unit == '\n' || unit == '\r' || unit == '\t' || unit == 0x2028 || unit == 0x2029) {
      return ' ';
    }
    boolean reorders = (unit >= 0x202A && unit <= 0x202E) || (unit >= 0x2066 && unit <= 0x2069);
    return reorders || Character.isISOControl(unit) ? '\uFFFD' : unit;
  }

  private static int longestRunOfBackticks(String text) {
    int longest = 0;
    int run = 0;
    for (int at = 0; at < text.length(); at++) {
      run = text.charAt(at) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
