package dev.elmfix.github.api;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import org.eclipse.jgit.lib.ObjectId;

/** Reads the kinds of values that GitHub's events and replies hold. */
public final class Payloads {
  private static final Json ABSENT = new Json.Scalar("null", 0, 0);

  private Payloads() {}

  /** The value at a path of keys; JSON's null if there is none. */
  public static Json at(Json json, String... keys) {
    Json value = json;
    for (String key : keys) {
      value = value.get(key).orElse(ABSENT);
    }
    return value;
  }

  /** A string, or a number or boolean as written; empty for anything else. */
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

  private static InputException missing(String kind, String... keys) {
    return new InputException(
        "GitHub's data should have "
            + kind
            + " at `"
            + String.join(".", keys)
            + "`, but has none.");
  }
}
