package dev.elmfix.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads {@link Json} with Jackson's streaming parser, which starts much faster than its mapper. */
public final class JsonReader {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final String text;
  private final JsonParser parser;

  private JsonReader(String text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
  }

  /**
   * Parses a whole text, which may start with a byte-order mark, or throws {@link JsonException}.
   */
  public static Json read(String text) {
    return read(text, false);
  }

  /** As {@link #read}, for a file that may have comments and trailing commas. */
  public static Json readWithComments(String text) {
    return read(text, true);
  }

  private static Json read(String text, boolean allowsComments) {
    char[] chars = text.toCharArray();
    if (text.startsWith("\uFEFF")) {
      chars[0] = ' ';
    }
    try (JsonParser parser = FACTORY.createParser(chars)) {
      parser.configure(JsonReadFeature.ALLOW_JAVA_COMMENTS.mappedFeature(), allowsComments);
      parser.configure(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature(), allowsComments);
      if (parser.nextToken() == null) {
        throw new JsonException("The file is empty, but should hold JSON.", 0);
      }
      JsonReader reader = new JsonReader(text, parser);
      Json value = reader.value();
      if (parser.nextToken() != null) {
        throw JsonFaults.explain(text, allowsComments, reader.tokenStart());
      }
      return value;
    } catch (JsonProcessingException e) {
      int offset = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
      throw JsonFaults.explain(text, allowsComments, offset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Json value() throws IOException {
    int start = tokenStart();
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      List<Json.Member> members = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        int keyStart = tokenStart();
        parser.nextToken();
        members.add(new Json.Member(key, keyStart, endOfString(keyStart), value()));
      }
      return new Json.Fields(members, start, tokenStart() + 1);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value());
      }
      return new Json.Items(items, start, tokenStart() + 1);
    }
    String content = parser.getText();
    return token == JsonToken.VALUE_STRING
        ? new Json.Text(content, start, (int) parser.currentLocation().getCharOffset())
        : new Json.Scalar(content, start, start + content.length());
  }

  private int endOfString(int start) {
    int at = start + 1;
    while (text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  private int tokenStart() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
