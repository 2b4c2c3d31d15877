package dev.elmfix.github.api;

import java.util.HashMap;
import java.util.Map;

/**
 * The lines of a diff that a comment stands on.
 *
 * @param path the file's name in the head, even for lines of the base
 */
public record Anchor(String path, Side side, int firstLine, int lastLine) {
  /** LEFT counts the base's lines, RIGHT the head's. */
  public enum Side {
    LEFT,
    RIGHT
  }

  /** The fields of a review comment. GitHub refuses a range whose two ends are the same line. */
  Map<String, Object> comment(String body) {
    Map<String, Object> fields =
        new HashMap<>(Map.of("path", path, "side", side.name(), "line", lastLine, "body", body));
    if (firstLine < lastLine) {
      fields.put("start_line", firstLine);
      fields.put("start_side", side.name());
    }
    return fields;
  }
}
