package dev.elmfix.semantic.evaluation;

import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An expression as a function and its arguments, whichever way the call is written. */
public record Application(Expr head, List<Expr> arguments) {
  /** Looks through parentheses and pipes. What is no call is a head without arguments. */
  public static Application of(Expr expr) {
    Expr head = expr.bare();
    if (head instanceof Expr.Call call && !mayBeCall(call.function().bare())) {
      return new Application(call.function().bare(), call.arguments());
    } else if (!mayBeCall(head)) {
      return new Application(head, List.of());
    }
    List<Expr> reversed = new ArrayList<>();
    while (true) {
      if (head instanceof Expr.Call call) {
        for (int index = call.arguments().size() - 1; index >= 0; index--) {
          reversed.add(call.arguments().get(index));
        }
        head = call.function().bare();
      } else if (head instanceof Expr.Binary pipe && pipe.operator().text().equals("|>")) {
        reversed.add(pipe.left());
        head = pipe.right().bare();
      } else if (head instanceof Expr.Binary pipe && pipe.operator().text().equals("<|")) {
        reversed.add(pipe.right());
        head = pipe.left().bare();
      } else {
        Collections.reverse(reversed);
        return new Application(head, reversed);
      }
    }
  }

  private static boolean mayBeCall(Expr expr) {
    return expr instanceof Expr.Call || expr instanceof Expr.Binary;
  }
}
