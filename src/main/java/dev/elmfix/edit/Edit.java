package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Span;
import java.util.Comparator;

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

  static Edit in(ResolvedModule module, Span span, String text) {
    return new Edit(module.module().path(), span, text);
  }
}
