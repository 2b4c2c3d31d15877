package dev.elmfix.format;

import java.util.ArrayList;
import java.util.List;

/** Prints single comments. */
final class Comments {
  private Comments() {}

  static Box print(String written) {
    // A block that starts with `{--` switches code on and off, so its text and line matter.
    if (written.startsWith("--") || written.startsWith("{--")) {
      return Box.lineEnd(written.stripTrailing());
    }
    String[] lines = written.substring(2, written.length() - 2).stripTrailing().split("\n", -1);
    String first = lines[0].substring(margin(lines[0]));
    if (lines.length == 1) {
      return Box.text(first.isEmpty() ? "{- -}" : "{- " + first + " -}");
    }
    int margin = Integer.MAX_VALUE;
    for (int index = 1; index < lines.length; index++) {
      margin = lines[index].isBlank() ? margin : Math.min(margin, margin(lines[index]));
    }
    List<Box> body = new ArrayList<>(List.of(Box.text(first)));
    for (int index = 1; index < lines.length; index++) {
      body.add(lines[index].isBlank() ? Box.BLANK : Box.text(lines[index].substring(margin)));
    }
    return Box.stack(Box.stack(body).hangingFrom("{- "), Box.text("-}"));
  }

  private static int margin(String line) {
    int margin = 0;
    while (line.startsWith(" ", margin)) {
      margin++;
    }
    return margin;
  }
}
