package dev.elmfix.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A JSON value that knows where it stands in its text, for error messages and for edits. */
public sealed interface Json {
  int start();

  int end();

  /** The value of a key, if this is an object that has it. */
  default Optional<Json> get(String key) {
    for (Member member : members()) {
      if (member.key().equals(key)) {
        return Optional.of(member.value());
      }
    }
    return Optional.empty();
  }

  /** The members of an object; none for any other value. */
  default List<Member> members() {
    return List.of();
  }

  /** The items of an array; none for any other value. */
  default List<Json> items() {
    return List.of();
  }

  /** The items of the array at a key; none if there is no such array. */
  default List<Json> items(String key) {
    Optional<Json> value = get(key);
    return value.isPresent() ? value.get().items() : List.of();
  }

  /** The string at a key, or the empty string. A value that is itself a string gives that. */
  default String string(String key) {
    return get(key).orElse(this) instanceof Text text ? text.value() : "";
  }

  /** The whole number at a key. */
  default OptionalInt integer(String key) {
    try {
      return get(key).orElse(this) instanceof Scalar number
          ? OptionalInt.of(Integer.parseInt(number.written()))
          : OptionalInt.empty();
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  default boolean isTrue(String key) {
    return get(key).orElse(this) instanceof Scalar flag && flag.written().equals("true");
  }

  /** The strings among an array's items. */
  default List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (Json item : items()) {
      if (item instanceof Text text) {
        strings.add(text.value());
      }
    }
    return strings;
  }

  /** An object. */
  record Fields(List<Member> members, int start, int end) implements Json {}

  /** A key and its value; the offsets are those of the key with its quotes. */
  record Member(String key, int keyStart, int keyEnd, Json value) {}

  /** An array. */
  record Items(List<Json> items, int start, int end) implements Json {}

  /** A string. */
  record Text(String value, int start, int end) implements Json {}

  /** A number, {@code true}, {@code false} or {@code null}, as written. */
  record Scalar(String written, int start, int end) implements Json {}
}
