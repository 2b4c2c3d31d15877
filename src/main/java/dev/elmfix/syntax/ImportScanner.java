package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;

/** Finds the imports of a file that does not parse. It errs on the side of finding too many. */
public final class ImportScanner {
  private static final String KEYWORD = "import";

  private ImportScanner() {}

  /** The module names that follow the word {@code import} at the start of any line. */
  public static List<Identifier> scan(String text) {
    List<Identifier> modules = new ArrayList<>();
    for (int at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at + 1)) {
      if (startsLine(text, at)) {
        int start = skipSpace(text, at + KEYWORD.length());
        int end = start;
        while (end < text.length()
            && (text.charAt(end) == '.' || Characters.isInner(text.codePointAt(end)))) {
          end = text.offsetByCodePoints(end, 1);
        }
        if (Characters.isModuleName(text.substring(start, end))) {
          modules.add(new Identifier(text.substring(start, end), new Span(start, end)));
        }
        at = Math.max(at, start - 1);
      }
    }
    return modules;
  }

  private static boolean startsLine(String text, int offset) {
    int at = offset - 1;
    while (at >= 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at--;
    }
    return at < 0 || "\n\r\uFEFF".indexOf(text.charAt(at)) >= 0;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    int open = 0;
    while (at < text.length()) {
      if (text.startsWith("{-", at)) {
        open++;
        at += 2;
      } else if (open > 0 && text.startsWith("-}", at)) {
        open--;
        at += 2;
      } else if (open == 0 && text.startsWith("--", at)) {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() : lineEnd;
      } else if (text.startsWith("\n" + KEYWORD, at) && open > 0) {
        return at;
      } else if (open > 0
          || Character.isWhitespace(text.charAt(at))
          || Character.isSpaceChar(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}
