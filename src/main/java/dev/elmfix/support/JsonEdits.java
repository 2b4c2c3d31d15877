package dev.elmfix.support;

import java.util.List;
import java.util.Optional;

/**
 * Adds to the text of a JSON file in the file's own layout. All that is there stays, comments too.
 */
public final class JsonEdits {
  private final String text;
  private final Json root;
  private final String lineBreak;

  /** Takes a text that holds an object, and may have comments and trailing commas. */
  private JsonEdits(String text) {
    this.text = text;
    root = JsonReader.readWithComments(text);
    lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
  }

  /**
   * An object's text with one more item, on one line, in the list at a key. A missing list is made.
   */
  public static String withItem(String text, String key, String item) {
    JsonEdits file = new JsonEdits(text);
    Optional<Json> list = file.root.get(key);
    if (list.isEmpty()) {
      return withItem(file.append(file.root, JsonWriter.compact(key) + ": []"), key, item);
    }
    return file.append(list.get(), item);
  }

  private String append(Json container, String entry) {
    List<Json.Member> members = container.members();
    List<Json> items = container.items();
    if (!members.isEmpty()) {
      Json.Member last = members.get(members.size() - 1);
      return after(last.keyStart(), last.value().end(), container, entry);
    }
    if (!items.isEmpty()) {
      Json last = items.get(items.size() - 1);
      return after(last.start(), last.end(), container, entry);
    }
    return intoEmpty(container, entry);
  }

  private String intoEmpty(Json container, String entry) {
    int close = container.end() - 1;
    String start = text.substring(0, close).stripTrailing();
    if (!root.members().isEmpty() && !text.substring(root.start(), root.end()).contains("\n")) {
      return start + entry + text.substring(close);
    }
    String outer = indentAt(container.start());
    String unit = root.members().isEmpty() ? "" : indentAt(root.members().get(0).keyStart());
    return start
        + lineBreak
        + outer
        + (unit.isEmpty() ? "  " : unit)
        + entry
        + lineBreak
        + outer
        + text.substring(close);
  }

  /** The new entry goes below any comments that follow the last one, which stay beside it. */
  private String after(int lastStart, int lastEnd, Json container, String entry) {
    int close = container.end() - 1;
    int end = text.substring(0, close).stripTrailing().length();
    String between = text.substring(lastEnd, end);
    boolean hasTrailingComma = between.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "").contains(",");
    boolean closesOnOwnLine = text.substring(end, close).contains("\n");
    String beforeLast = text.substring(lineStart(lastStart), lastStart).strip();
    String separator =
        closesOnOwnLine || beforeLast.isEmpty() ? lineBreak + indentAt(lastStart) : " ";
    String added;
    if (hasTrailingComma) {
      added = between + separator + entry + ",";
    } else if (closesOnOwnLine && List.of(",", "[", "{").contains(beforeLast)) {
      // Elm programmers may put the comma first.
      added = between + separator + ", " + entry;
    } else {
      added = "," + between + separator + entry;
    }
    return text.substring(0, lastEnd) + added + text.substring(end);
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset) + 1;
  }

  private String indentAt(int offset) {
    String line = text.substring(lineStart(offset), offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
