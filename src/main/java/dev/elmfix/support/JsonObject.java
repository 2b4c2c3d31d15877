package dev.elmfix.support;

import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object to write; its keys keep their order. */
public final class JsonObject {
  final Map<String, Object> members = new LinkedHashMap<>();

  /** Adds any value that {@link JsonWriter} takes. */
  public JsonObject put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** The object on one line. */
  @Override
  public String toString() {
    return JsonWriter.compact(this);
  }

  /** The object on one line, with spaces for a reader. */
  public String spaced() {
    return JsonWriter.spaced(this);
  }
}
