package dev.elmfix.format;

import java.util.ArrayList;
import java.util.List;

/** Prints single comments. */
final class Comments {
  private Comments() {}

  static Box print(String written) {
    if (written.startsWith("--") || written.equals("{--}")) {
      return Box.lineEnd(written.stripTrailing());
    }
    // A block that starts with `{--` switches code off, so that code keeps its indentation.
    if (written.startsWith("{--")) {
      return Box.lineEnd("{--" + inside(written, "{--") + "-}");
    }
    String inside = inside(written, "{-");
    if (inside.isEmpty()) {
      return Box.text("{- -}");
    }
    String[] lines =
        inside.substring(0, inside.length() - (inside.endsWith("\n") ? 1 : 0)).split("\n", -1);

    if (lines.length == 1) {
      return Box.text("{- " + lines[0] + " -}");
    }
    int margin = Integer.MAX_VALUE;
    for (int index = 1; index < lines.length; index++) {
      margin = lines[index].isBlank() ? margin : Math.min(margin, margin(lines[index]));
    }
    List<Box> body = new ArrayList<>(List.of(Box.text(lines[0])));
    for (int index = 1; index < lines.length; index++) {
      body.add(lines[index].isBlank() ? Box.BLANK : Box.text(lines[index].substring(margin)));
    }
    return Box.stack(Box.stack(body).hangingFrom("{- "), Box.text("-}"));
  }

  /** A block comment's text without the spaces next to its delimiters. */
  private static String inside(String written, String open) {
    String text = written.substring(open.length(), written.length() - "-}".length());
    int start = margin(text);
    int end = text.length();
    while (end > start && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(start, end);
  }

  private static int margin(String line) {
    int margin = 0;
    while (line.startsWith(" ", margin)) {
      margin++;
    }
    return margin;
  }
}
