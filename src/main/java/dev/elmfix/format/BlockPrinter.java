package dev.elmfix.format;

import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints {@code let}, {@code case}, {@code if}, lambdas and definitions. */
final class BlockPrinter {
  private final Trivia trivia;
  private final ExpressionPrinter expressions;
  private final PatternPrinter patterns;
  private final TypePrinter types;

  BlockPrinter(Trivia trivia, ExpressionPrinter expressions) {
    this.trivia = trivia;
    this.expressions = expressions;
    patterns = new PatternPrinter(trivia);
    types = new TypePrinter(trivia);
  }

  /** Prints an expression if it is a block. */
  @Nullable Box block(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      return lambda(lambda);
    } else if (expr instanceof Expr.If conditional) {
      return conditional(conditional);
    } else if (expr instanceof Expr.Case caseOf) {
      return caseOf(caseOf);
    }
    return expr instanceof Expr.Let let ? let(let) : null;
  }

  /** A definition without its annotation. */
  Box definition(Declaration.Value value) {
    return definition(
        value.name(), Box.text(value.name().text()), value.parameters(), value.body());
  }

  private Box definition(Node first, Box name, List<Pattern> parameters, Expr body) {
    List<Box> head = new ArrayList<>(Lists.concat(List.of(name), patterns.arguments(parameters)));
    head.add(Box.text("="));
    Node last = parameters.isEmpty() ? first : parameters.get(parameters.size() - 1);
    return Box.stack(Boxes.application(false, head), bodyAfter(last, body).indented());
  }

  /** A body below the comments from both sides of the sign before it. */
  private Box bodyAfter(Node previous, Expr body) {
    return Boxes.below(
        trivia.between(previous.span().end(), body.span().start()), expressions.print(body));
  }

  private Box body(Expr body) {
    return Boxes.below(trivia.before(body), expressions.print(body));
  }

  private Box lambda(Expr.Lambda lambda) {
    Box parameters = Boxes.lineOrStack(patterns.arguments(lambda.parameters())).hangingFrom("\\");
    Box head = Boxes.lineOrStack(List.of(parameters, Box.text("->")));
    Box body = bodyAfter(lambda.parameters().get(lambda.parameters().size() - 1), lambda.body());
    return Boxes.lineOrIndented(trivia.isSplit(lambda), List.of(head, body));
  }

  private Box conditional(Expr.If first) {
    List<Box> lines = new ArrayList<>();
    Box keyword = Box.text("if");
    Expr rest = first;
    while (rest instanceof Expr.If arm) {
      lines.add(opening(keyword, arm.condition(), "then", false));
      lines.add(body(arm.whenTrue()).indented());
      for (Box comment : trivia.after(arm.whenTrue())) {
        lines.add(comment.indented());
      }
      lines.add(Box.BLANK);
      rest = arm.whenFalse();
      keyword =
          Boxes.lineOrStack(
              List.of(Box.text("else"), Boxes.commented(trivia.before(rest), Box.text("if"))));
    }
    lines.add(Box.text("else"));
    lines.add(body(rest).indented());
    return Box.stack(lines);
  }

  private Box opening(Box keyword, Expr subject, String closing, boolean split) {
    Box box = expressions.delimited(subject);
    return !split && keyword.isInline() && box.isInline()
        ? Box.spaced(keyword, box, Box.text(closing))
        : Box.stack(keyword, box.indented(), Box.text(closing));
  }

  private Box caseOf(Expr.Case caseOf) {
    List<Box> branches = new ArrayList<>();
    for (Expr.Branch branch : caseOf.branches()) {
      if (!branches.isEmpty()) {
        branches.add(Box.BLANK);
      }
      branches.addAll(trivia.before(branch));
      branches.add(branch(branch));
    }
    boolean split =
        trivia.isSplit(caseOf.span().start(), trivia.tokenAt(caseOf.subject().span().end()));
    return Box.stack(
        opening(Box.text("case"), caseOf.subject(), "of", split), Box.stack(branches).indented());
  }

  private Box branch(Expr.Branch branch) {
    Box pattern =
        Box.stack(
            Lists.concat(
                List.of(patterns.print(branch.pattern())), trivia.after(branch.pattern())));
    Box arrow = Box.text("->");
    Box body = body(branch.body()).indented();
    return pattern.isInline()
        ? Box.stack(Box.spaced(pattern, arrow), body)
        : Box.stack(pattern, Box.stack(arrow, body).indented());
  }

  private Box let(Expr.Let let) {
    List<Box> lines = new ArrayList<>();
    for (LetDefinition definition : let.definitions()) {
      if (!lines.isEmpty()) {
        lines.add(Box.BLANK);
      }
      lines.addAll(trivia.before(definition));
      if (definition instanceof Declaration.Value value) {
        if (value.annotation().isPresent()) {
          Declaration.Annotation annotation = value.annotation().get();
          lines.add(types.annotation(annotation));
          lines.addAll(trivia.from(types.end(annotation.type())));
        }
        lines.add(definition(value));
      } else if (definition instanceof LetDefinition.Destructuring destructuring) {
        Pattern pattern = destructuring.pattern();
        lines.add(definition(pattern, patterns.term(pattern), List.of(), destructuring.body()));
      }
    }
    List<Box> closing = trivia.before(let.inKeyword().start());
    if (!closing.isEmpty()) {
      lines.add(Box.BLANK);
      lines.addAll(closing);
    }
    return Box.stack(
        Box.text("let"), Box.stack(lines).indented(), Box.text("in"), body(let.body()));
  }
}
