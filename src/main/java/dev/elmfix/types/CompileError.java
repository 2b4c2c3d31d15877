package dev.elmfix.types;

import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import java.util.List;

/**
 * Something that the compiler would refuse.
 *
 * @param message one sentence without a full stop
 * @param details paragraphs, as in a finding
 */
public record CompileError(Kind kind, Span span, String message, List<String> details) {
  /** The sort of fault. */
  public enum Kind {
    NAME,
    ARITY,
    TYPE,
    PATTERNS,
    CYCLE,
    PORT,
    MAIN
  }

  public CompileError(Kind kind, Span span, String message, String... details) {
    this(kind, span, message, List.of(details));
  }

  public static CompileError largeTuple(Node tuple) {
    return new CompileError(
        Kind.ARITY, tuple.span(), "A tuple has at most three parts", "Use a record.");
  }

  /** What tells it from other errors of its declaration. Types print as the imports allow. */
  public String subject() {
    return kind == Kind.TYPE ? "type" : message;
  }
}
