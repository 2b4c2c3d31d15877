package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds an operand that comes twice in nested calls of a function for which once is enough. */
public final class Repeats {
  private static final Set<String> FUNCTIONS =
      Set.of(
          "&&",
          "||",
          "Basics.min",
          "Basics.max",
          "Set.union",
          "Set.intersect",
          "Dict.union",
          "Dict.intersect");
  private static final int MOST_OPERANDS = 30;

  private Repeats() {}

  /** Removes the later one, since a Dict's values come from the left and so do conditions. */
  public static @Nullable Simplification simplify(Term call) {
    String name = call.standardName();
    if (call.parts.size() != 3 || !FUNCTIONS.contains(name)) {
      return null;
    }
    List<Term> earlier = operands(call.part(1), name);
    for (Term operand : operands(call.last(), name)) {
      if (earlier.contains(operand)) {
        Term rest = without(operand, call.last(), name, MOST_OPERANDS);
        return Simplification.of(
                operand.span(),
                "This comes twice in the same `" + name.replace("Basics.", "") + "`",
                "The second has no effect. If another value was meant, correct it; otherwise remove it.",
                rest == null ? call.part(1) : call.with(List.of(call.head(), call.part(1), rest)))
            .unsafe(call.head().isOperator() ? null : Hazard.NAN, List.of(call.head()));
      }
    }
    return null;
  }

  private static List<Term> operands(Term tree, String name) {
    List<Term> parts = new ArrayList<>(List.of(tree));
    for (int index = 0; index < Math.min(parts.size(), MOST_OPERANDS); index++) {
      if (parts.get(index).is(name, 2)) {
        parts.addAll(parts.get(index).arguments());
      }
    }
    parts.removeIf(part -> part.is(name, 2) || part.source == null);
    return parts;
  }

  /** Null if nothing is left. */
  private static @Nullable Term without(Term operand, Term tree, String name, int depth) {
    if (depth == 0 || !tree.is(name, 2)) {
      return tree.equals(operand) ? null : tree;
    }
    Term left = without(operand, tree.part(1), name, depth - 1);
    Term right = without(operand, tree.last(), name, depth - 1);
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    List<Term> parts = List.of(tree.head(), left, right);
    return parts.equals(tree.parts) ? tree : tree.with(parts);
  }
}
