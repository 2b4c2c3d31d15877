package dev.elmfix.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Builds the small phrases of messages. */
public final class Words {
  private Words() {}

  /** A number with its noun: "1 module", "2 modules". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Names as code, joined for a sentence, with a count in place of those past a limit. */
  public static String names(Collection<String> names, int limit) {
    List<String> parts = new ArrayList<>();
    for (String name : names) {
      if (parts.size() == limit) {
        parts.add((names.size() - limit) + " more");
        break;
      }
      parts.add("`" + name + "`");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** A name with its first letter in lower case. */
  public static String decapitalized(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toLowerCase(first))
        + name.substring(Character.charCount(first));
  }

  /** A text of at most some length; a longer one is cut to half as many code points. */
  public static String clip(String text, int longest) {
    return text.length() > longest
        ? text.substring(0, text.offsetByCodePoints(0, longest / 2)) + "…"
        : text;
  }

  /** Text for one line of a terminal or log: nothing in it moves the cursor or reorders text. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text);
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if (Character.isISOControl(unit)) {
        result.setCharAt(at, Character.isWhitespace(unit) ? ' ' : '\uFFFD');
      } else if ((unit >= 0x2028 && unit <= 0x202E) || (unit >= 0x2066 && unit <= 0x2069)) {
        result.setCharAt(at, '\uFFFD');
      }
    }
    return result.toString();
  }
}
