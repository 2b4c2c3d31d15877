package dev.elmfix.lsp;

import dev.elmfix.syntax.Span;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets in a text and the protocol's positions, in which CR ends a line too. */
final class Positions {
  private final String text;
  private final Encoding encoding;
  private final int[] lineStarts;

  /** What a position's column counts. */
  enum Encoding {
    UTF_16("utf-16"),
    UTF_8("utf-8"),
    UTF_32("utf-32");

    final String wireName;

    Encoding(String wireName) {
      this.wireName = wireName;
    }

    /** The client lists them in the order of its liking, and must always accept UTF-16. */
    static Encoding firstOf(List<String> offered) {
      return offered.stream()
          .flatMap(name -> Arrays.stream(values()).filter(known -> known.wireName.equals(name)))
          .findFirst()
          .orElse(UTF_16);
    }

    int width(int codePoint) {
      return switch (this) {
        case UTF_16 -> Character.charCount(codePoint);
        case UTF_8 -> codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
        case UTF_32 -> 1;
      };
    }
  }

  /** Takes a text, and whether it is the editor's own. Editors drop a file's byte-order mark. */
  Positions(String text, Encoding encoding, boolean isFromEditor) {
    this.text = text;
    this.encoding = encoding;
    IntStream.Builder starts = IntStream.builder();
    starts.add(!isFromEditor && text.startsWith("\uFEFF") ? 1 : 0);
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '\n' || (next == '\r' && !text.startsWith("\n", at + 1))) {
        starts.add(at + 1);
      }
    }
    lineStarts = starts.build().toArray();
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  private Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = Math.max(0, found >= 0 ? found : -found - 2);
    int column = 0;
    for (int at = lineStarts[line]; at < offset; at = text.offsetByCodePoints(at, 1)) {
      column += encoding.width(text.codePointAt(at));
    }
    return new Position(line, column);
  }

  /** A position beyond the end of its line, or of the text, means that end. */
  Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  private int offset(Position position) {
    if (position.getLine() >= lineStarts.length) {
      return text.length();
    }
    int at = lineStarts[Math.max(0, position.getLine())];
    int column = 0;
    while (column < position.getCharacter()
        && at < text.length()
        && text.charAt(at) != '\n'
        && text.charAt(at) != '\r') {
      column += encoding.width(text.codePointAt(at));
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }
}
