package dev.elmfix.config;

import dev.elmfix.lint.Option;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the value of a rule's option, or throws a {@link JsonException} that says why not. */
final class OptionReader {
  private OptionReader() {}

  /** The option's value in an object that has its key. */
  static Object read(Option option, Json holder) {
    String key = option.name();
    return switch (option.type()) {
      case FLAG -> JsonValues.flag(holder, key);
      case NUMBER -> number(key, holder.get(key).orElseThrow());
      case TEXT -> JsonValues.text(holder, key).value();
      case TEXTS, NAMES -> JsonValues.strings(holder, key);
      case CHOICE -> choice(option, JsonValues.text(holder, key));
      case CHOICES ->
          JsonValues.texts(holder, key).stream().map(word -> choice(option, word)).toList();
      case TABLE -> table(key, holder.get(key).orElseThrow());
    };
  }

  private static int number(String key, Json value) {
    if (value instanceof Json.Scalar number && number.written().matches("[0-9]{1,9}")) {
      return Integer.parseInt(number.written());
    }
    throw new JsonException("`" + key + "` must be a whole number, zero or more.", value.start());
  }

  private static String choice(Option option, Json.Text word) {
    if (option.choices().contains(word.value())) {
      return word.value();
    }
    throw new JsonException(
        "`%s` cannot be `%s`. The choices are %s."
            .formatted(
                option.name(), word.value(), Words.names(option.choices(), Integer.MAX_VALUE)),
        word.start());
  }

  /** A single name stands for a list of one. */
  private static Map<String, List<String>> table(String key, Json value) {
    JsonValues.object(
        value, "`" + key + "`", value.members().stream().map(Json.Member::key).toList());
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Json.Member row : value.members()) {
      rows.put(
          row.key(),
          row.value() instanceof Json.Text
              ? List.of(JsonValues.text(value, row.key()).value())
              : JsonValues.strings(value, row.key()));
    }
    return rows;
  }
}
