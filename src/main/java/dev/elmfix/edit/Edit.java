package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Span;
import java.util.Comparator;
import java.util.List;

/**
 * Replaces a span of a file. Line breaks in the text are adapted to the file's when it is applied.
 */
public record Edit(String path, Span span, String text) {
  /** By position; an insertion goes before a replacement that starts at the same offset. */
  public static final Comparator<Edit> ORDER =
      (first, second) ->
          first.span.start() != second.span.start()
              ? first.span.start() - second.span.start()
              : first.span.end() - second.span.end();

  /** Applies sorted edits to a text that starts at an offset of their file. */
  public static String apply(String text, int offset, List<Edit> edits) {
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (Edit edit : edits) {
      result.append(text, copied, edit.span().start() - offset).append(edit.text());
      copied = edit.span().end() - offset;
    }
    return result.append(text, copied, text.length()).toString();
  }

  static Edit in(ResolvedModule module, Span span, String text) {
    return new Edit(module.module().path(), span, text);
  }
}
