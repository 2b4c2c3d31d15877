package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The {@code @docs} lines of a module's doc comment. */
public final class DocsLines {
  private static final String TAG = "@docs";
  private static final Function<ResolvedModule, List<Line>> LINES = DocsLines::lines;

  private DocsLines() {}

  /**
   * One {@code @docs} with the names that it lists; an operator is without its parentheses, though
   * its span has them.
   */
  public record Line(List<Identifier> names, Span span) {}

  public static List<Line> of(SyntaxTree syntax) {
    if (syntax.doc().isEmpty()) {
      return List.of();
    }
    Span doc = syntax.doc().get().span();
    String text = syntax.text().slice(new Span(doc.start(), doc.end() - "-}".length()));
    List<Line> lines = new ArrayList<>();
    for (int at = text.indexOf(TAG); at >= 0; at = text.indexOf(TAG, at + 1)) {
      String before = text.substring(text.lastIndexOf('\n', at) + 1, at).strip();
      if (before.isEmpty() || before.equals("{-|")) {
        List<Identifier> names = names(text, at + TAG.length(), doc.start());
        lines.add(
            new Line(
                names,
                new Span(
                    doc.start() + at,
                    names.isEmpty()
                        ? doc.start() + at + TAG.length()
                        : names.get(names.size() - 1).span().end())));
      }
    }
    return lines;
  }

  /** Takes names out of every {@code @docs} line, and a line away with its last name. */
  public static List<Edit> removeAll(ResolvedModule module, List<String> names) {
    List<Edit> edits = new ArrayList<>();
    for (Line line : module.cached(LINES)) {
      List<Integer> indices = new ArrayList<>();
      for (int index = 0; index < line.names().size(); index++) {
        if (names.contains(line.names().get(index).text())) {
          indices.add(index);
        }
      }
      if (!indices.isEmpty()) {
        edits.addAll(remove(module, line, indices));
      }
    }
    // The removals of two neighbouring lines both claim the space between them.
    return Edits.outermost(edits);
  }

  /** Takes the names at some sorted positions out of a line. */
  public static List<Edit> remove(ResolvedModule module, Line line, List<Integer> indices) {
    return indices.size() < line.names().size()
        ? Edits.removeItems(module, line.names(), indices)
        : List.of(removeLine(module, line));
  }

  private static List<Line> lines(ResolvedModule module) {
    return of(module.syntax());
  }

  private static Edit removeLine(ResolvedModule module, Line line) {
    SourceText text = module.text();
    Span doc = module.syntax().doc().orElseThrow().span();
    String before = text.slice(new Span(doc.start() + "{-|".length(), line.span().start()));
    String after = text.slice(new Span(line.span().end(), doc.end() - "-}".length()));
    String kept = before.stripTrailing();
    int start = line.span().start() - (before.length() - kept.length());
    if (after.isBlank()) {
      // elm-format closes a comment of one paragraph without a blank line, and others with one.
      String closing =
          kept.isEmpty() ? " " : kept.replace("\r", "").contains("\n\n") ? "\n\n" : "\n";
      return Edit.in(module, new Span(start, doc.end() - "-}".length()), closing);
    }
    String rest = after.stripLeading();
    boolean joinsGroup =
        rest.startsWith(TAG) && kept.substring(kept.lastIndexOf('\n') + 1).startsWith(TAG);
    String gap =
        joinsGroup
            ? "\n"
            : rest.startsWith("#")
                ? "\n\n\n"
                : kept.isEmpty() && !rest.startsWith(TAG) ? " " : "\n\n";
    return Edit.in(
        module, new Span(start, line.span().end() + after.length() - rest.length()), gap);
  }

  private static List<Identifier> names(String text, int from, int base) {
    List<Identifier> names = new ArrayList<>();
    int at = from;
    while (true) {
      while (at < text.length()
          && Character.isWhitespace(text.charAt(at))
          && (!names.isEmpty() || text.charAt(at) == ' ')) {
        at++;
      }
      int start = at;
      boolean isOperator = text.startsWith("(", at);
      at += isOperator ? 1 : 0;
      while (at < text.length()
          && (isOperator
              ? Characters.isOperator(text.charAt(at))
              : Characters.isInner(text.codePointAt(at)))) {
        at = text.offsetByCodePoints(at, 1);
      }
      String name = text.substring(isOperator ? start + 1 : start, at);
      if (name.isEmpty()) {
        return names;
      }
      at += isOperator && text.startsWith(")", at) ? 1 : 0;
      names.add(new Identifier(name, new Span(base + start, base + at)));
      while (text.startsWith(" ", at)) {
        at++;
      }
      if (!text.startsWith(",", at++)) {
        return names;
      }
    }
  }

  /**
   * Adds a name to the {@code @docs} line that has a neighbour, else to the last; empty without
   * one.
   */
  public static Optional<Edit> add(ResolvedModule module, String name, String neighbour) {
    List<Line> lines =
        of(module.syntax()).stream().filter(line -> !line.names().isEmpty()).toList();
    return lines.stream()
        .filter(line -> line.names().stream().anyMatch(listed -> listed.text().equals(neighbour)))
        .findFirst()
        .or(() -> lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1)))
        .map(
            line ->
                Edit.in(module, Span.at(line.span().end()), ", " + ExposingEdits.written(name)));
  }
}
