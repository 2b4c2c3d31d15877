package dev.elmfix.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Asks whether types can be the same, by the rules of inference, constraints included. A variable's
 * name means the same in all questions, and what one teaches holds for the next.
 */
public final class Unification {
  private final List<Equation> accepted = new ArrayList<>();
  private Map<String, Type> solution = Map.of();
  private int renamings;

  private record Equation(Type first, Type second) {}

  /** A type whose variables are new, as for one use of a generic definition. */
  public Type instance(Type type) {
    renamings++;
    Map<String, Type> renamed = new HashMap<>();
    for (String name : type.variables()) {
      renamed.put(name, new Type.Variable(name + "'" + renamings));
    }
    return type.with(renamed);
  }

  /** Whether two types can be the same. If not, nothing is learnt. An unknown one fits any. */
  public boolean fits(Type first, Type second) {
    accepted.add(new Equation(first, second));
    Optional<Map<String, Type>> solved = solve();
    if (solved.isPresent()) {
      solution = solved.get();
    } else {
      accepted.remove(accepted.size() - 1);
    }
    return solved.isPresent();
  }

  /** A type with all that is known of its variables filled in. Those left open are named anew. */
  public Type solved(Type type) {
    return type.with(solution);
  }

  /** Cells cannot forget a failed attempt, so each starts afresh. */
  private Optional<Map<String, Type>> solve() {
    Cells cells = new Cells(0);
    Unifier unifier = new Unifier(cells);
    Map<String, Cell> variables = new LinkedHashMap<>();
    try {
      for (Equation equation : accepted) {
        if (!unifier.unify(
            cells.instantiate(equation.first(), variables, Cell.Kind.FLEXIBLE),
            cells.instantiate(equation.second(), variables, Cell.Kind.FLEXIBLE))) {
          return Optional.empty();
        }
      }
      Freezer freezer = new Freezer(variables.keySet());
      Map<String, Type> values = new HashMap<>();
      for (Map.Entry<String, Cell> variable : variables.entrySet()) {
        if (unifier.isInfinite(variable.getValue())) {
          return Optional.empty();
        }
        Type value = freezer.freeze(variable.getValue());
        if (!value.hasUnknownPart()) {
          values.put(variable.getKey(), value);
        }
      }
      return Optional.of(values);
    } catch (Cells.TooLargeException e) {
      return Optional.empty();
    }
  }
}
