package dev.elmfix.project;

import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.List;
import java.util.Locale;

/**
 * Recognises the "generated, do not edit" comments that code generators put at the top of a file.
 */
final class GeneratedHeader {
  private static final List<String> WARNINGS =
      List.of(
          "do not edit",
          "don't edit",
          "do not manually edit",
          "do not modify",
          "don't modify",
          "do not change",
          "not be edited",
          "not be modified",
          "will be overwritten",
          "will be lost");
  private static final List<String> CLAIMS =
      List.of(
          "@generated",
          "file is generated",
          "file was generated",
          "file is auto",
          "file was auto",
          "file has been generated",
          "module is generated",
          "module was generated");
  private static final int LONGEST_READ = 1_000;

  private GeneratedHeader() {}

  static boolean isIn(SyntaxTree syntax) {
    StringBuilder header = new StringBuilder();
    for (Comment comment :
        syntax.commentsIn(new Span(0, syntax.declarations().get(0).fullSpan().start()))) {
      Span span = comment.span();
      header
          .append(
              syntax.text().content(),
              span.start(),
              Math.min(span.end(), span.start() + LONGEST_READ))
          .append(' ');
    }
    String text = header.toString().toLowerCase(Locale.ROOT);
    return text.contains("generated")
        && (WARNINGS.stream().anyMatch(text::contains) || CLAIMS.stream().anyMatch(text::contains));
  }
}
