package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Span;
import java.util.List;
import java.util.function.Predicate;

/** Removes and moves the definitions of a {@code let}, and the {@code let} with its last one. */
public final class LetEdits {
  private static final int INDENT = 4;

  private LetEdits() {}

  /** Removes the definitions at some sorted positions. */
  public static List<Edit> remove(ResolvedModule module, Expr.Let let, List<Integer> indices) {
    return indices.size() < let.definitions().size()
        ? Edits.removeItems(module, let.definitions(), indices)
        : List.of(Edits.replaceByPart(module, let, let.body()));
  }

  /** Removes a definition and makes its value the body. */
  public static List<Edit> inlineAsBody(ResolvedModule module, Expr.Let let, int index) {
    Expr value = let.definitions().get(index).body();
    if (let.definitions().size() == 1) {
      return List.of(Edits.replaceByPart(module, let, value));
    }
    // The value's comments travel with it, so they are cut out of what the removal keeps.
    Span definition = Edits.spanOfRun(module.syntax(), let.definitions(), index, index + 1);
    return List.of(
        Edits.remove(module, new Span(definition.start(), value.span().start())),
        Edits.overwrite(module, value.span(), ""),
        Edits.remove(module, new Span(value.span().end(), definition.end())),
        Edits.replaceByPart(module, let.body(), value));
  }

  /** Moves a definition, with the comments above it, into a {@code let} at an inner expression. */
  public static List<Edit> move(ResolvedModule module, Expr.Let let, int index, Expr target) {
    Span moved = withComments(module, let, index);
    int offset =
        (target instanceof Expr.Let inner ? withComments(module, inner, 0) : target.span()).start();
    int column = module.text().column(offset);
    String margin = Columns.breakTo(column);
    String text =
        target instanceof Expr.Let
            ? Columns.moved(module, moved, column) + "\n"
            : "let"
                + Columns.breakTo(column + INDENT)
                + Columns.moved(module, moved, column + INDENT)
                + margin
                + "in";
    Edit insertion = Edits.replace(module, Span.at(offset), text + margin);
    return Lists.concat(cut(module, let, index, moved), List.of(insertion));
  }

  /** Leaves the body's text alone, since the definition is inserted there. */
  private static List<Edit> cut(ResolvedModule module, Expr.Let let, int index, Span moved) {
    List<LetDefinition> definitions = let.definitions();
    Predicate<Comment> isMoved = comment -> moved.contains(comment.span());
    if (definitions.size() > 1) {
      Span span =
          index + 1 < definitions.size()
              ? new Span(moved.start(), withComments(module, let, index + 1).start())
              : new Span(definitions.get(index - 1).span().end(), moved.end());
      return List.of(Edits.replace(module, span, "", isMoved));
    }
    Span head = new Span(let.span().start(), let.body().span().start());
    return let.body() instanceof Expr.Binary chain && Edits.regroups(module, let, chain)
        ? List.of(Edits.replace(module, head, "(", isMoved), Edits.insertAfter(module, let, ")"))
        : List.of(Edits.replace(module, head, "", isMoved));
  }

  /** A comment belongs to a definition if it stands above it, in the same column. */
  private static Span withComments(ResolvedModule module, Expr.Let let, int index) {
    Span span = let.definitions().get(index).span();
    int from = index == 0 ? let.span().start() : let.definitions().get(index - 1).span().end();
    List<Comment> comments = module.syntax().commentsIn(new Span(from, span.start()));
    int column = module.text().column(span.start());
    for (int at = comments.size() - 1;
        at >= 0 && module.text().column(comments.get(at).span().start()) == column;
        at--) {
      span = comments.get(at).span().through(span);
    }
    return span;
  }
}
