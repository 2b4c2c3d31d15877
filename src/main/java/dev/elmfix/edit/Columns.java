package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Moves code to another column without breaking Elm's layout rule or changing a literal. */
final class Columns {
  private static final int LONGEST_LINE_SEARCHED = 400;

  private Columns() {}

  /** A span's text, with its later lines shifted so that it can start at another column. */
  static String moved(ResolvedModule module, Span span, int column) {
    SourceText source = module.text();
    String text = source.slice(span);
    int shift = column - source.column(span.start());
    if (shift == 0 || text.indexOf('\n') < 0) {
      return text;
    }
    BitSet fixed = linesInLiterals(module, span, text);
    String[] lines = text.split("\n", -1);
    for (int index = 1; index < lines.length; index++) {
      String line = lines[index];
      if (fixed.get(index) || line.isBlank()) {
        continue;
      }
      // Lines that hang left of the first would leave their block, so such code is not moved left.
      if (shift < 0
          && !line.stripLeading().startsWith("--")
          && indentation(line) + 1 + shift < column) {
        return breakTo(source.column(span.start())) + text;
      }
      lines[index] =
          shift > 0
              ? " ".repeat(shift) + line
              : line.substring(Math.min(-shift, indentation(line)));
    }
    return String.join("\n", lines);
  }

  /** A line break and the spaces up to a column. */
  static String breakTo(int column) {
    return "\n" + " ".repeat(column - 1);
  }

  private static int indentation(String line) {
    int spaces = 0;
    while (spaces < line.length() && line.charAt(spaces) == ' ') {
      spaces++;
    }
    return spaces;
  }

  /** The lines of a span, counted from 0, that start inside a string or a shader. */
  private static BitSet linesInLiterals(ResolvedModule module, Span span, String text) {
    SourceText source = module.text();
    BitSet lines = new BitSet();
    int first = source.line(span.start());
    if ((text.contains("\"\"\"") || text.contains("[glsl|"))
        && module.syntax().declarationAt(span.start()).orElse(null)
            instanceof Declaration.Value value) {
      value
          .body()
          .walk(
              expr -> {
                if (expr instanceof Literal && span.contains(expr.span())) {
                  lines.set(
                      source.line(expr.span().start()) + 1 - first,
                      source.line(expr.span().end()) + 1 - first);
                }
              });
    }
    return lines;
  }

  /**
   * Whether the rest of the line holds the first of several branches or definitions, whose column
   * must not move.
   */
  static boolean opensBlockAfter(ResolvedModule module, int offset) {
    SourceText source = module.text();
    int line = source.line(offset);
    int end = Math.min(source.lineSpan(line).end(), offset + LONGEST_LINE_SEARCHED);
    String rest =
        end > offset
            ? source.slice(
                new Span(Math.max(source.lineStart(line), offset - "let ".length()), end))
            : "";
    if (!(rest.contains("let ") || rest.contains("of "))
        || !(module.syntax().declarationAt(offset).orElse(null)
            instanceof Declaration.Value value)) {
      return false;
    }
    List<Expr> all = new ArrayList<>();
    value.body().walk(all::add);
    for (Expr expr : all) {
      List<? extends Node> items =
          expr instanceof Expr.Let let
              ? let.definitions()
              : expr instanceof Expr.Case match ? match.branches() : List.<Node>of();
      if (!items.isEmpty()
          && items.get(0).span().start() >= offset
          && source.line(items.get(0).span().start()) == line
          && source.line(items.get(items.size() - 1).span().end()) > line) {
        return true;
      }
    }
    return false;
  }

  /** Whether only spaces stand before an offset on its line. */
  static boolean startsLine(ResolvedModule module, int offset) {
    String content = module.text().content();
    int at = offset;
    while (at > 0 && content.charAt(at - 1) == ' ') {
      at--;
    }
    return at == 0 || content.charAt(at - 1) == '\n';
  }
}
