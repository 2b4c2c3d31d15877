package dev.elmfix.edit;

import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.evaluation.Application;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Rewrites calls from one notation to another. */
public final class CallEdits {
  private CallEdits() {}

  /** Whether {@code f <| x} means the same with a space for its operator. */
  public static boolean isLeftPipeRedundant(Expr.Binary pipe) {
    return Precedence.FUNCTION.admits(pipe.left()) && Precedence.ARGUMENT.admits(pipe.right());
  }

  /** Turns {@code f <| x} into {@code f x}, with parentheses where a side needs them. */
  public static List<Edit> withoutLeftPipe(ResolvedModule module, Expr.Binary pipe) {
    boolean wrapsLeft = !Precedence.FUNCTION.admits(pipe.left());
    boolean wrapsRight = !Precedence.ARGUMENT.admits(pipe.right());
    int argument = pipe.right().span().start();
    String space =
        Columns.startsLine(module, argument)
            ? Columns.breakTo(module.text().column(argument))
            : " ";
    List<Edit> edits = new ArrayList<>();
    if (wrapsLeft) {
      edits.add(Edits.replace(module, Span.at(pipe.span().start()), "("));
    }
    edits.add(
        Edits.replace(
            module,
            Span.between(pipe.left().span(), pipe.right().span()),
            (wrapsLeft ? ")" : "") + space + (wrapsRight ? "(" : "")));
    if (wrapsRight) {
      edits.add(Edits.insertAfter(module, pipe, ")"));
    }
    return edits;
  }

  /** Writes a call that has pipes or extra parentheses as {@code f a b}. */
  public static Edit asPlainCall(ResolvedModule module, Expr written) {
    Application call = Application.of(written);
    int column = module.text().column(written.span().start()) + 4;
    boolean isMultiline = module.text().isMultiline(written.span());
    StringBuilder text = new StringBuilder(module.text().slice(call.head()));
    for (Expr argument : call.arguments()) {
      text.append(isMultiline ? Columns.breakTo(column) : " ")
          .append(
              Precedence.ARGUMENT.admits(argument)
                  ? Columns.moved(module, argument.span(), column)
                  : "(" + Columns.moved(module, argument.span(), column + 1) + ")");
    }
    return Edits.replace(module, written, text.toString());
  }

  /** Replaces a call by a lambda that ignores its parameter and gives a part of the call. */
  public static Edit asConstantLambda(ResolvedModule module, Expr call, Expr result) {
    Expr parent = Parents.of(module, call);
    boolean wraps = parent != null && !Precedence.of(call, parent).admits(Precedence.OPEN);
    String start = (wraps ? "(" : "") + "\\_ -> ";
    int column = module.text().column(call.span().start()) + start.length();
    return Edits.replace(
        module, call, start + Columns.moved(module, result.span(), column) + (wraps ? ")" : ""));
  }
}
