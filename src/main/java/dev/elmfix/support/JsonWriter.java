package dev.elmfix.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes strings, integers, booleans, collections, {@link JsonObject}s and maps as JSON. A map's
 * keys are sorted, since the order of {@code Map.of} differs from run to run.
 */
public final class JsonWriter {
  private static final JsonFactory FACTORY =
      new JsonFactory()
          .setStreamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build());

  private JsonWriter() {}

  /** On one line. */
  public static String compact(Object value) {
    return print(value, null);
  }

  /** On one line, with spaces for a reader. */
  static String spaced(Object value) {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    return print(
        value,
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance));
  }

  /** With each key on a line of its own. */
  public static String indented(Object value) {
    return print(value, new DefaultPrettyPrinter());
  }

  private static String print(Object value, @Nullable PrettyPrinter printer) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text).setPrettyPrinter(printer)) {
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof JsonObject object) {
      writeFields(out, object.members);
    } else if (value instanceof Integer number) {
      out.writeNumber(number);
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      writeFields(out, new TreeMap<>(fields));
    } else {
      out.writeObject(value);
    }
  }

  private static void writeFields(JsonGenerator out, Map<?, ?> fields) throws IOException {
    out.writeStartObject();
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      out.writeFieldName(field.getKey().toString());
      write(out, field.getValue());
    }
    out.writeEndObject();
  }
}
