package dev.elmfix.project.packages;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.elmfix.support.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a docs.json without its comments, which are most of it, and without positions. */
final class Signatures {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Signatures() {}

  /** Damaged JSON is an {@link IOException}. */
  static Json read(byte[] file) throws IOException {
    try (JsonParser parser = FACTORY.createParser(file)) {
      if (parser.nextToken() != null) {
        Json value = value(parser);
        if (parser.nextToken() == null) {
          return value;
        }
      }
      throw new JsonParseException(parser, "There should be one value.");
    }
  }

  private static Json value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      List<Json.Member> members = new ArrayList<>(3);
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        if (parser.nextToken() != JsonToken.VALUE_STRING || !key.equals("comment")) {
          members.add(new Json.Member(key, 0, 0, value(parser)));
        }
      }
      return new Json.Fields(members, 0, 0);
    } else if (token == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>(2);
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return new Json.Items(items, 0, 0);
    }
    return token == JsonToken.VALUE_STRING
        ? new Json.Text(parser.getText(), 0, 0)
        : new Json.Scalar(parser.getText(), 0, 0);
  }
}
