package dev.elmfix.github.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.lib.ObjectId;

/** Writes the JSON of requests, and reads the kinds of values that GitHub's replies hold. */
public final class Payloads {
  private static final Json ABSENT = new Json.Scalar("null", 0, 0);
  private static final JsonFactory FACTORY = new JsonFactory();

  private Payloads() {}

  /** The value at a path of keys; JSON's null if there is none. */
  public static Json at(Json json, String... keys) {
    Json value = json;
    for (String key : keys) {
      value = value.get(key).orElse(ABSENT);
    }
    return value;
  }

  /** A string, or a number as written; empty for anything else. */
  public static String text(Json json, String... keys) {
    Json value = at(json, keys);
    if (value instanceof Json.Scalar scalar && !scalar.written().equals("null")) {
      return scalar.written();
    }
    return value instanceof Json.Text text ? text.value() : "";
  }

  public static boolean isTrue(Json json, String... keys) {
    return text(json, keys).equals("true");
  }

  public static long id(Json json, String... keys) {
    try {
      return Long.parseLong(text(json, keys));
    } catch (NumberFormatException e) {
      throw missing("a number", keys);
    }
  }

  /** The id of a git object. */
  public static String sha(Json json, String... keys) {
    String sha = text(json, keys);
    if (!ObjectId.isId(sha)) {
      throw missing("a commit id", keys);
    }
    return sha;
  }

  /** Maps, collections, strings, integers and booleans as one line of JSON. */
  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : new TreeMap<>(fields).entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  private static InputException missing(String kind, String... keys) {
    return new InputException(
        "GitHub's data should have "
            + kind
            + " at `"
            + String.join(".", keys)
            + "`, but has none.");
  }
}
