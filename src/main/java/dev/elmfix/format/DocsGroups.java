package dev.elmfix.format;

import java.util.ArrayList;
import java.util.List;

/**
 * The groups in which elm-format lists a module's exposed names: one for each {@code @docs} line.
 */
final class DocsGroups {
  private static final String KEYWORD = "@docs";
  private static final String CODE_INDENT = "    ";

  private DocsGroups() {}

  /** The names on each line. A paragraph that starts with the keyword holds only such lines. */
  static List<List<String>> of(String docComment) {
    int start = docComment.startsWith("{-|") ? 3 : 0;
    int end = docComment.length() - (docComment.endsWith("-}") ? 2 : 0);
    List<List<String>> lines = new ArrayList<>();
    boolean fenced = false;
    boolean inDocs = false;
    for (String line : docComment.substring(start, end).split("\n", -1)) {
      String text = line.strip();
      if (text.startsWith("```") || text.startsWith("~~~")) {
        fenced = !fenced;
      }
      boolean starts = text.startsWith(KEYWORD);
      inDocs =
          !fenced
              && !text.isEmpty()
              && !text.startsWith("#")
              && (inDocs || (starts && !line.startsWith(CODE_INDENT)));
      if (inDocs) {
        lines.add(names(starts ? text.substring(KEYWORD.length()) : text));
      }
    }
    return lines;
  }

  private static List<String> names(String line) {
    List<String> names = new ArrayList<>();
    for (String name : line.split(",", -1)) {
      if (!name.isBlank()) {
        names.add(name.strip());
      }
    }
    return names;
  }
}
