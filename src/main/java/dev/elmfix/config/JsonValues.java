package dev.elmfix.config;

import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads JSON values of a required kind, or throws a {@link JsonException} that says why not. */
public final class JsonValues {
  private JsonValues() {}

  /** Checks that a value is an object whose keys are known and stand once. */
  static void object(Json value, String what, Collection<String> keys) {
    if (!(value instanceof Json.Fields)) {
      throw new JsonException(what + " must be an object, in braces.", value.start());
    }
    Set<String> seen = new HashSet<>();
    for (Json.Member member : value.members()) {
      if (!keys.contains(member.key())) {
        throw new JsonException(
            what + " has no key `" + member.key() + "`." + Spelling.suggestion(member.key(), keys),
            member.keyStart());
      }
      if (!seen.add(member.key())) {
        throw new JsonException("The key `" + member.key() + "` stands twice.", member.keyStart());
      }
    }
  }

  /** The items of the list at a key; none if the key is absent. */
  public static List<Json> list(Json object, String key) {
    Optional<Json> value = object.get(key);
    if (value.isPresent() && !(value.get() instanceof Json.Items)) {
      throw new JsonException(
          "`" + key + "` must be a list, in square brackets.", value.get().start());
    }
    return object.items(key);
  }

  static List<Json.Text> texts(Json object, String key) {
    List<Json.Text> texts = new ArrayList<>();
    for (Json item : list(object, key)) {
      texts.add(asText(item, "Each item of `" + key + "`"));
    }
    return texts;
  }

  static List<String> strings(Json object, String key) {
    return texts(object, key).stream().map(Json.Text::value).toList();
  }

  static Optional<Json.Text> optionalText(Json object, String key) {
    return object.get(key).map(value -> asText(value, "`" + key + "`"));
  }

  public static Json.Text text(Json object, String key) {
    return optionalText(object, key)
        .orElseThrow(
            () -> new JsonException("This entry needs the key `" + key + "`.", object.start()));
  }

  static boolean flag(Json object, String key) {
    Json value = object.get(key).orElse(null);
    if (value == null) {
      return false;
    } else if (value instanceof Json.Scalar scalar
        && List.of("true", "false").contains(scalar.written())) {
      return scalar.written().equals("true");
    }
    throw new JsonException("`" + key + "` must be true or false.", value.start());
  }

  private static Json.Text asText(Json value, String what) {
    if (value instanceof Json.Text text && !text.value().isBlank()) {
      return text;
    }
    throw new JsonException(what + " must be a string that is not empty.", value.start());
  }
}
