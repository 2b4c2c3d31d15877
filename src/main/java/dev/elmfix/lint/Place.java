package dev.elmfix.lint;

import dev.elmfix.edit.Prose;
import dev.elmfix.project.ElmModule;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;

/** A span of a file. Lines and columns start at 1. */
public record Place(String path, SourceText text, Span span) {
  public static Place in(ElmModule module, Span span) {
    return new Place(module.path(), module.text(), span);
  }

  public static Place of(Prose prose) {
    return new Place(prose.path(), prose.text(), prose.span());
  }

  public int line() {
    return text.line(span.start());
  }

  public int column() {
    return text.column(span.start());
  }

  public int endLine() {
    return text.line(span.end());
  }

  public int endColumn() {
    return text.column(span.end());
  }
}
