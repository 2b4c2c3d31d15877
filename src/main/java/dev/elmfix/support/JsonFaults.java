package dev.elmfix.support;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON that the parser refused once more, to say in plain words what is wrong with it. */
final class JsonFaults {
  private static final int DEEPEST = 500;

  private static final Pattern WORD = Pattern.compile("[\\w.+-]{1,40}");
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u\\p{XDigit}{4})");

  private final String text;
  private final boolean allowsComments;
  private int at;

  private JsonFaults(String text, boolean allowsComments) {
    this.text = text;
    this.allowsComments = allowsComments;
    this.at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** The first fault of a text, given where the parser stopped. */
  static JsonException explain(String text, boolean allowsComments, int stop) {
    OptionalInt conflict = ConflictMarkers.blamedFor(text, stop);
    if (conflict.isPresent()) {
      return new JsonException(ConflictMarkers.MESSAGE, conflict.getAsInt());
    }
    try {
      JsonFaults reader = new JsonFaults(text, allowsComments);
      reader.value(0);
      reader.skipSpace();
      return reader.at < text.length()
          ? new JsonException("There is more text after the end of the JSON.", reader.at)
          : fault("A name, string or number here is too long.", stop);
    } catch (JsonException e) {
      return e;
    }
  }

  private static JsonException fault(String cause, int offset) {
    return new JsonException("This is not valid JSON. " + cause, offset);
  }

  private void value(int depth) {
    skipSpace();
    if (depth >= DEEPEST) {
      throw fault("It is nested more than " + DEEPEST + " levels deep.", at);
    } else if (isAt("{") || isAt("[")) {
      container(depth);
    } else if (isAt("\"")) {
      string();
    } else {
      Matcher word = matcher(WORD);
      if (!word.lookingAt() || isAt("--")) {
        throw unexpected("a value");
      } else if (!SCALAR.matcher(word.group()).matches()) {
        throw fault(
            "`"
                + word.group()
                + "` is not a number, true, false or null. Text needs double quotes.",
            at);
      }
      at = word.end();
    }
  }

  private void container(int depth) {
    int start = at;
    boolean isObject = isAt("{");
    String closing = isObject ? "}" : "]";
    at++;
    skipSpace();
    while (!isAt(closing)) {
      if (at == text.length()) {
        throw fault("This `" + text.charAt(start) + "` is never closed.", start);
      }
      if (isObject) {
        key();
      }
      value(depth + 1);
      separator(closing);
    }
    at++;
  }

  private void key() {
    Matcher word = matcher(WORD);
    if (word.lookingAt() && !isAt("--")) {
      throw fault("The key `" + word.group() + "` needs double quotes.", at);
    } else if (!isAt("\"")) {
      throw unexpected("a key in double quotes");
    }
    string();
    skipSpace();
    if (!isAt(":")) {
      throw unexpected("a colon after the key");
    }
    at++;
  }

  private void separator(String closing) {
    int valueEnd = at;
    skipSpace();
    if (isAt(",")) {
      int comma = at++;
      skipSpace();
      if (isAt(closing) && !allowsComments) {
        throw fault("Remove the comma before `" + closing + "`.", comma);
      }
    } else if (isAt("\"") || isAt("{") || isAt("[")) {
      throw fault("A comma is missing after this value.", valueEnd);
    } else if (!isAt(closing) && at < text.length()) {
      throw unexpected("a comma or `" + closing + "`");
    }
  }

  private void string() {
    int start = at++;
    while (!isAt("\"")) {
      if (at == text.length() || isAt("\n") || isAt("\r")) {
        throw fault("This string has no closing quote on its line.", start);
      } else if (text.charAt(at) < ' ') {
        throw fault("This string holds a tab or another control character.", at);
      } else if (isAt("\\") && !matcher(ESCAPE).lookingAt()) {
        throw fault("A backslash in a string must be doubled. In a path, write `/`.", at);
      }
      at += isAt("\\") ? 2 : 1;
    }
    at++;
  }

  private void skipSpace() {
    while (at < text.length()) {
      if (" \t\r\n".indexOf(text.charAt(at)) >= 0) {
        at++;
      } else if (!isAt("//") && !isAt("/*")) {
        return;
      } else if (!allowsComments) {
        throw fault("This file cannot have comments.", at);
      } else if (isAt("//")) {
        while (at < text.length() && !isAt("\n") && !isAt("\r")) {
          at++;
        }
      } else if (text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        throw fault("This comment is never closed with `*/`.", at);
      }
    }
  }

  private JsonException unexpected(String expected) {
    if (at == text.length()) {
      return fault("The file ends where it needs " + expected + ".", at);
    }
    int found = text.codePointAt(at);
    if ("'‘’“”„".indexOf(found) >= 0) {
      return fault("Strings need straight double quotes, not " + (char) found + ".", at);
    } else if (allowsComments && (isAt("#") || isAt("--"))) {
      return fault("A comment here starts with `//`.", at);
    }
    String shown =
        found > ' ' && found <= '~'
            ? "`" + (char) found + "`"
            : String.format("the character U+%04X", found);
    return fault("It needs " + expected + " here, but has " + shown + ".", at);
  }

  private boolean isAt(String expected) {
    return text.startsWith(expected, at);
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }
}
