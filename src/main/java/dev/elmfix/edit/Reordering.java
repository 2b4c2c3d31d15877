package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Puts branches, definitions or fields in another order. An item takes along the comments above it
 * and those at the end of its line or indented below it. An order lists the items' present
 * positions.
 */
public final class Reordering {
  private final ResolvedModule module;
  private final List<Piece> pieces = new ArrayList<>();

  private record Piece(List<Comment> above, Span item, List<Comment> after) {
    Span whole() {
      return (above.isEmpty() ? item : above.get(0).span())
          .through(after.isEmpty() ? item : after.get(after.size() - 1).span());
    }
  }

  /**
   * Shares out the comments among the items.
   *
   * @param area where the comments of the first and last items may stand
   */
  private Reordering(ResolvedModule module, List<Span> items, Span area, boolean inBraces) {
    this.module = module;
    List<Comment> above = module.syntax().commentsIn(new Span(area.start(), items.get(0).start()));
    for (int index = 0; index < items.size(); index++) {
      Span item = items.get(index);
      boolean isLast = index + 1 == items.size();
      List<Comment> gap =
          module
              .syntax()
              .commentsIn(new Span(item.end(), isLast ? area.end() : items.get(index + 1).start()));
      int own = isLast && inBraces ? gap.size() : countAtEndOfLine(item, gap, inBraces);
      while (!isLast
          && !inBraces
          && own < gap.size()
          && columnOf(gap.get(own).span()) > columnOf(item)) {
        own++;
      }
      pieces.add(new Piece(above, item, gap.subList(0, own)));
      above = gap.subList(own, gap.size());
    }
  }

  private int columnOf(Span span) {
    return module.text().column(span.start());
  }

  private int countAtEndOfLine(Span item, List<Comment> gap, boolean mayFollowComma) {
    int count = 0;
    for (Span last = item; count < gap.size(); last = gap.get(count++).span()) {
      Span between = Span.between(last, gap.get(count).span());
      String separator = module.text().slice(between).strip();
      if (module.text().isMultiline(between)
          || !(separator.isEmpty() || (mayFollowComma && separator.equals(",")))) {
        break;
      }
    }
    return count;
  }

  public static Edit ofBranches(ResolvedModule module, Expr.Case match, List<Integer> order) {
    int first = match.branches().get(0).span().start();
    return block(module, match.branches(), match.subject().span().end(), first).inLines(order);
  }

  public static Edit ofDefinitions(ResolvedModule module, Expr.Let let, List<Integer> order) {
    int first = let.definitions().get(0).span().start();
    return block(module, let.definitions(), let.span().start(), first).inLines(order);
  }

  /** Of the comments before the first item, only those in its column are its own. */
  private static Reordering block(
      ResolvedModule module, List<? extends Node> items, int opening, int first) {
    SourceText text = module.text();
    List<Comment> before = module.syntax().commentsIn(new Span(opening, first));
    int start = first;
    for (int at = before.size() - 1;
        at >= 0 && text.column(before.get(at).span().start()) == text.column(first);
        at--) {
      start = before.get(at).span().start();
    }
    return new Reordering(module, spans(items), new Span(start, text.content().length()), false);
  }

  public static Edit ofDeclarations(ResolvedModule module, List<Integer> order) {
    SyntaxTree syntax = module.syntax();
    List<Import> imports = syntax.imports();
    // Without imports, the comments at the top are taken to be about the module.
    int start =
        imports.isEmpty()
            ? syntax.body().start()
            : module
                .text()
                .lineSpan(module.text().line(imports.get(imports.size() - 1).span().end()))
                .end();
    List<Span> items = syntax.declarations().stream().map(Declaration::fullSpan).toList();
    return new Reordering(module, items, new Span(start, module.text().content().length()), false)
        .atTopLevel(order);
  }

  /**
   * Reorders the fields of a record, an update, a pattern or a type.
   *
   * @param opening the node before the bar, if there is one
   */
  public static Edit ofFields(
      ResolvedModule module,
      Node record,
      Optional<? extends Node> opening,
      List<? extends Node> fields,
      List<Integer> order) {
    int start = opening.isPresent() ? opening.get().span().end() : record.span().start();
    Reordering items =
        new Reordering(module, spans(fields), new Span(start, record.span().end()), true);
    return items.pieces.stream()
            .allMatch(piece -> piece.above().isEmpty() && piece.after().isEmpty())
        ? items.inSlots(order)
        : items.inBraces(record.span(), opening.map(module.text()::slice), order);
  }

  private static List<Span> spans(List<? extends Node> items) {
    return items.stream().map(Node::span).toList();
  }

  private Span extent() {
    return pieces.get(0).whole().through(pieces.get(pieces.size() - 1).whole());
  }

  /** A comment may stand in any column, but each item keeps that of its block. */
  private Edit inLines(List<Integer> order) {
    SourceText text = module.text();
    StringBuilder result = new StringBuilder();
    for (int slot = 0; slot < pieces.size(); slot++) {
      Span moved = pieces.get(order.get(slot)).whole();
      if (slot > 0) {
        String gap =
            text.slice(Span.between(pieces.get(slot - 1).whole(), pieces.get(slot).whole()));
        result.append(gap, 0, gap.lastIndexOf('\n') + 1).append(" ".repeat(columnOf(moved) - 1));
      }
      result.append(text.slice(moved));
    }
    int end = extent().end();
    boolean hidesRestOfLine =
        !pieces.get(order.get(order.size() - 1)).after().isEmpty()
            && !text.slice(new Span(end, text.lineSpan(text.line(end)).end())).isBlank();
    return Edits.overwrite(
        module, extent(), result + (hidesRestOfLine ? Columns.breakTo(text.column(end)) : ""));
  }

  /** Keeps the separators, and puts each item where another was. */
  private Edit inSlots(List<Integer> order) {
    SourceText text = module.text();
    StringBuilder result = new StringBuilder();
    for (int slot = 0; slot < pieces.size(); slot++) {
      if (slot > 0) {
        result.append(
            text.slice(Span.between(pieces.get(slot - 1).whole(), pieces.get(slot).whole())));
      }
      int lastBreak = result.lastIndexOf("\n");
      int column =
          (lastBreak < 0 ? text.column(extent().start()) : 1)
              + result.codePointCount(lastBreak + 1, result.length());
      result.append(Columns.moved(module, pieces.get(order.get(slot)).item(), column));
    }
    return Edits.overwrite(module, extent(), result.toString());
  }

  /** One field a line, as elm-format writes a record that has comments. */
  private Edit inBraces(Span record, Optional<String> base, List<Integer> order) {
    int outer = module.text().column(record.start());
    int column = base.isPresent() ? outer + 4 : outer;
    StringBuilder result =
        new StringBuilder(
            base.map(name -> "{ " + name + Columns.breakTo(column) + "| ").orElse("{ "));
    for (int slot = 0; slot < order.size(); slot++) {
      Piece piece = pieces.get(order.get(slot));
      if (slot > 0) {
        result.append(piece.above().isEmpty() ? "" : "\n").append(Columns.breakTo(column));
      }
      for (Comment comment : piece.above()) {
        result
            .append(module.text().slice(comment))
            .append(Columns.breakTo(slot == 0 ? column + 2 : column));
      }
      result.append(slot > 0 ? ", " : "").append(Columns.moved(module, piece.item(), column + 2));
      Span previous = piece.item();
      for (Comment comment : piece.after()) {
        boolean isBelow = module.text().isMultiline(Span.between(previous, comment.span()));
        result
            .append(isBelow ? "\n" + Columns.breakTo(column) : " ")
            .append(module.text().slice(comment));
        previous = comment.span();
      }
    }
    return Edits.overwrite(module, record, result + Columns.breakTo(outer) + "}");
  }

  /** elm-format leaves three blank lines before a comment, and two before a declaration. */
  private Edit atTopLevel(List<Integer> order) {
    SyntaxTree syntax = module.syntax();
    int start = module.text().content().substring(0, extent().start()).stripTrailing().length();
    StringBuilder result = new StringBuilder();
    for (int slot = 0; slot < order.size(); slot++) {
      Piece piece = pieces.get(order.get(slot));
      boolean opensModule = slot == 0 && syntax.imports().isEmpty();
      if (opensModule
          && syntax.header().isPresent()
          && syntax.doc().isEmpty()
          && syntax.declarations().get(order.get(0)).doc().isPresent()) {
        // Otherwise the declaration's doc comment would become the module's.
        result.append("\n\n{-| -}");
      }
      String gap = piece.above().isEmpty() ? "\n\n\n" : opensModule ? "\n\n" : "\n\n\n\n";
      result.append(slot == 0 && start == 0 ? "" : gap).append(module.text().slice(piece.whole()));
    }
    return Edit.in(module, new Span(start, extent().end()), result.toString());
  }
}
