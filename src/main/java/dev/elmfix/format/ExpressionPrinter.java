package dev.elmfix.format;

import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Prints operators, calls and terms, and decides which parentheses they need. */
final class ExpressionPrinter {
  /** Where an expression stands. */
  private enum ExpressionContext {
    /** Between keywords or punctuation. */
    FREE,
    /** At the end of a chain, after {@code <|}. */
    PIPE_END,
    /** Beside an operator, or as the function of a call. */
    OPERAND,
    ARGUMENT
  }

  final BlockPrinter blocks;
  private final Trivia trivia;

  ExpressionPrinter(Trivia trivia) {
    this.trivia = trivia;
    blocks = new BlockPrinter(trivia, this);
  }

  Box print(Expr expr) {
    return print(expr, ExpressionContext.FREE);
  }

  /** An expression between delimiters. Its parentheses go, and the comments inside them stay. */
  Box delimited(Expr expr) {
    Expr bare = expr.bare();
    return Boxes.commented(
        Lists.concat(trivia.before(expr), trivia.between(expr.span().start(), bare.span().start())),
        print(bare),
        Lists.concat(trivia.between(bare.span().end(), expr.span().end()), trivia.after(expr)));
  }

  private Box print(Expr expr, ExpressionContext context) {
    if (expr instanceof Expr.Parenthesized parenthesized) {
      Expr inner = parenthesized.inner();
      return trivia.before(inner).isEmpty() && trivia.after(inner).isEmpty()
          ? print(inner, context)
          : Boxes.parenthesized(delimited(inner));
    } else if (expr instanceof Expr.Call call) {
      return parenthesizedIf(context == ExpressionContext.ARGUMENT, call(call));
    } else if (expr instanceof Expr.Binary binary) {
      return parenthesizedIf(context != ExpressionContext.FREE, chain(binary));
    }
    Box block = blocks.block(expr);
    return block == null
        ? term(expr)
        : parenthesizedIf(
            context == ExpressionContext.OPERAND || context == ExpressionContext.ARGUMENT, block);
  }

  private static Box parenthesizedIf(boolean needed, Box box) {
    return needed ? Boxes.parenthesized(box) : box;
  }

  private Box term(Expr expr) {
    if (expr instanceof Literal literal) {
      return Literals.print(literal, trivia);
    } else if (expr instanceof Expr.Negate negate) {
      return negation(negate.operand());
    } else if (expr instanceof Expr.Access access) {
      return Box.row(
          print(access.target(), ExpressionContext.ARGUMENT),
          Box.text("."),
          Box.text(access.field().text()));
    } else if (expr instanceof Expr.Tuple tuple && !tuple.items().isEmpty()) {
      List<Box> items = new ArrayList<>();
      for (Expr item : tuple.items()) {
        items.add(delimited(item));
      }
      return Boxes.group("(", items, ")", trivia.isSplit(tuple));
    } else if (expr instanceof Expr.ListOf list) {
      Sequence items = new Sequence(trivia, list);
      for (Expr item : list.items()) {
        items.add(item, print(item));
      }
      return items.list();
    } else if (expr instanceof Expr.RecordOf record) {
      return fields(record, record.fields()).record();
    } else if (expr instanceof Expr.Update update) {
      return fields(update, update.fields()).extending(update.base());
    }
    return Box.text(trivia.written(expr.span()));
  }

  private Box negation(Expr operand) {
    if (operand instanceof Literal literal
        && literal.kind() == Literal.Kind.INT
        && Literals.integer(literal) == 0) {
      // elm-format drops this sign, which matters to a float.
      throw new UnprintableException();
    }
    return print(operand, ExpressionContext.ARGUMENT).hangingFrom("-");
  }

  private Sequence fields(Expr record, List<Expr.Field> fields) {
    Sequence sequence = new Sequence(trivia, record);
    for (Expr.Field field : fields) {
      sequence.add(
          field, sequence.field(field, field.name(), "=", field.value(), print(field.value())));
    }
    return sequence;
  }

  /** The first argument stays beside the function if it was written there and fits. */
  private Box call(Expr.Call call) {
    List<Box> parts = new ArrayList<>();
    parts.add(print(call.function(), ExpressionContext.OPERAND));
    for (Expr argument : call.arguments()) {
      parts.add(argument(argument));
    }
    boolean firstSplit = trivia.isSplit(call.span().start(), call.arguments().get(0).span().end());
    return firstSplit
        ? Boxes.lineOrIndented(true, parts)
        : Boxes.application(trivia.isSplit(call), parts);
  }

  /** Comments that open an argument's parentheses move in front of them. */
  private Box argument(Expr argument) {
    Expr inner = argument;
    while (inner instanceof Expr.Parenthesized outer && trivia.after(outer.inner()).isEmpty()) {
      inner = outer.inner();
    }
    List<Box> opening = trivia.between(argument.span().start(), inner.span().start());
    return Boxes.commented(
        Lists.concat(trivia.before(argument), opening), print(inner, ExpressionContext.ARGUMENT));
  }

  /** Precedence plays no part in layout: only {@code <|} cuts a chain, into nested segments. */
  private Box chain(Expr.Binary chain) {
    List<Expr> operands = new ArrayList<>();
    List<Name> operators = new ArrayList<>();
    flatten(chain, operands, operators);
    boolean split = trivia.isSplit(chain);
    Deque<Box> piped = new ArrayDeque<>();
    List<Box> segment = new ArrayList<>(List.of(print(operands.get(0), ExpressionContext.OPERAND)));
    for (int index = 0; index < operators.size(); index++) {
      Name operator = operators.get(index);
      Expr operand = operands.get(index + 1);
      boolean pipe = operator.text().equals("<|");
      ExpressionContext context =
          pipe && index == operators.size() - 1
              ? ExpressionContext.PIPE_END
              : ExpressionContext.OPERAND;
      Box box = Boxes.commented(trivia.before(operand), print(operand, context));
      if (pipe) {
        piped.push(beforePipe(steps(segment, split), trivia.before(operator)));
        segment = new ArrayList<>(List.of(box));
      } else {
        segment.add(
            Boxes.commented(trivia.before(operator), box.hangingFrom(operator.text().concat(" "))));
      }
    }
    Box result = steps(segment, split);
    for (Box function : piped) {
      result = Boxes.lineOrIndented(split, List.of(function, result));
    }
    return result;
  }

  private static Box beforePipe(Box function, List<Box> comments) {
    Box pipe = Box.text("<|");
    return Boxes.lineOrStack(
        comments.isEmpty()
            ? List.of(function, pipe)
            : List.of(function, Boxes.lineOrStack(comments), pipe));
  }

  /** Steps share the first line up to the first one that does not fit there. */
  private static Box steps(List<Box> steps, boolean split) {
    int joined = 1;
    while (!split
        && joined < steps.size()
        && steps.get(0).isInline()
        && steps.get(joined).isInline()) {
      joined++;
    }
    List<Box> first = List.of(Box.spaced(steps.subList(0, joined)));
    return Boxes.lineOrIndented(true, Lists.concat(first, steps.subList(joined, steps.size())));
  }

  /** Lists a chain's parts in source order, without recursion. */
  private static void flatten(Expr.Binary chain, List<Expr> operands, List<Name> operators) {
    Deque<Expr.Binary> open = new ArrayDeque<>();
    Expr next = chain;
    while (true) {
      while (next instanceof Expr.Binary binary) {
        open.push(binary);
        next = binary.left();
      }
      operands.add(next);
      if (open.isEmpty()) {
        return;
      }
      operators.add(open.element().operator());
      next = open.pop().right();
    }
  }
}
