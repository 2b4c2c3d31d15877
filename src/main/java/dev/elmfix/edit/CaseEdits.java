package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.Span;
import java.util.List;

/** Turns a {@code case} with one branch into a destructuring. */
public final class CaseEdits {
  private static final int INDENT = 4;

  private CaseEdits() {}

  /** Writes a new {@code let} in its place. */
  public static Edit asLet(ResolvedModule module, Expr.Case match) {
    int column = module.text().column(match.span().start());
    return Edits.replace(
        module, match, "let" + definitionAndBody(module, match, column, column + INDENT));
  }

  /** Adds a definition to the {@code let} whose body it is. */
  public static Edit intoLet(ResolvedModule module, Expr.Let let, Expr.Case match) {
    Span last = let.definitions().get(let.definitions().size() - 1).span();
    int column = module.text().column(let.span().start());
    return Edits.replace(
        module,
        new Span(last.end(), match.span().end()),
        "\n" + definitionAndBody(module, match, column, module.text().column(last.start())));
  }

  /** A pattern as it must be written where a single word can stand. */
  public static String asParameter(ResolvedModule module, Pattern pattern) {
    boolean isOpen =
        pattern instanceof Pattern.As
            || pattern instanceof Pattern.Cons
            || (pattern instanceof Pattern.Constructor constructor
                && !constructor.arguments().isEmpty());
    String text = module.text().slice(pattern);
    return isOpen ? "(" + text + ")" : text;
  }

  /** The branch's body, with the comments between the arrow and it, in the place of the whole. */
  public static Edit asBody(ResolvedModule module, Expr.Case match) {
    return Edits.replaceByPart(module, match, match.branches().get(0).body());
  }

  private static String definitionAndBody(
      ResolvedModule module, Expr.Case match, int column, int inner) {
    Expr.Branch branch = match.branches().get(0);
    List<Comment> above =
        module.syntax().commentsIn(Span.between(branch.pattern().span(), branch.body().span()));
    StringBuilder text =
        new StringBuilder(Columns.breakTo(inner))
            .append(asParameter(module, branch.pattern()))
            .append(" =")
            .append(Columns.breakTo(inner + INDENT))
            .append(Columns.moved(module, match.subject().span(), inner + INDENT))
            .append(Columns.breakTo(column))
            .append("in");
    for (Comment comment : above) {
      text.append(Columns.breakTo(column)).append(module.text().slice(comment));
    }
    String body = Columns.moved(module, branch.body().span(), column);
    return text.append(Columns.breakTo(column)).append(body).toString();
  }
}
