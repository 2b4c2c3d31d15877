package dev.elmfix.rules.style.fixes;

import dev.elmfix.edit.Columns;
import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Moves a {@code let} definition, with the comments above it, in front of an expression. */
public final class LetMove {
  private static final int INDENT = 4;

  private LetMove() {}

  /** Empty if a name or type variable inside the definition is taken at the target. */
  public static Optional<Fix> of(ResolvedModule module, Expr.Let let, int index, Expr target) {
    LetDefinition definition = let.definitions().get(index);
    if (wouldClash(module, let, definition, target)
        || wouldCaptureType(module, definition, target)) {
      return Optional.empty();
    }
    Span moved = withComments(module, let, index);
    List<Edit> edits = new ArrayList<>(removal(module, let, index, moved));
    boolean joins = target instanceof Expr.Let;
    int offset =
        target instanceof Expr.Let inner
            ? withComments(module, inner, 0).start()
            : target.span().start();
    int column =
        module
            .text()
            .column(
                target instanceof Expr.Let inner
                    ? inner.definitions().get(0).span().start()
                    : offset);
    String text =
        joins
            ? Columns.moved(module, moved, column) + "\n" + Columns.breakTo(column)
            : "let"
                + Columns.breakTo(column + INDENT)
                + Columns.moved(module, moved, column + INDENT)
                + Columns.breakTo(column)
                + "in"
                + Columns.breakTo(column);
    edits.add(Edits.insert(module, offset, text));
    Fix fix = Fix.of(edits);
    return Optional.of(
        DebugCalls.isIn(module, definition)
            ? fix.unsafe("Its `Debug` call would run only in that branch.")
            : fix);
  }

  private static List<Edit> removal(ResolvedModule module, Expr.Let let, int index, Span moved) {
    List<LetDefinition> definitions = let.definitions();
    if (definitions.size() == 1) {
      return Edits.unwrap(module, let, moved);
    }
    Span span =
        index + 1 < definitions.size()
            ? new Span(moved.start(), withComments(module, let, index + 1).start())
            : new Span(definitions.get(index - 1).span().end(), moved.end());
    return List.of(Edits.replace(module, span, "", moved));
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

  /** An annotation's type variables keep their meaning in all the annotations inside its body. */
  private static boolean wouldCaptureType(
      ResolvedModule module, LetDefinition definition, Expr target) {
    Set<String> own = new HashSet<>();
    Set<String> aroundBoth = new HashSet<>();
    Set<String> aroundTarget = new HashSet<>();
    Declaration owner = module.syntax().declarationAt(target.span().start()).orElseThrow();
    for (Declaration.Value function : SyntaxIndex.of(module).functionsIn(owner)) {
      if (definition.span().contains(function.span())) {
        addVariables(function, own);
      } else if (function.span().contains(target.span())) {
        addVariables(
            function, function.span().contains(definition.span()) ? aroundBoth : aroundTarget);
      }
    }
    own.removeAll(aroundBoth);
    return !Collections.disjoint(own, aroundTarget);
  }

  private static void addVariables(Declaration.Value function, Set<String> names) {
    if (function.annotation().isPresent()) {
      function.annotation().get().type().variables().forEach(name -> names.add(name.text()));
    }
  }

  private static boolean wouldClash(
      ResolvedModule module, Expr.Let let, LetDefinition definition, Expr target) {
    Set<String> inside = new HashSet<>();
    module.localsIn(definition.span()).forEach(local -> inside.add(local.name().text()));
    for (Local local : module.localsIn(let.span())) {
      if (!definition.span().contains(local.name().span())
          && local.scope().contains(target.span())
          && inside.contains(local.name().text())) {
        return true;
      }
    }
    return false;
  }
}
