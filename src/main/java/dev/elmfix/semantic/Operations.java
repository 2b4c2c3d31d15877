package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Finds the places where a module writes an operator between two operands. */
public final class Operations {
  private Operations() {}

  /** Outer ones come first. */
  public static List<Expr.Binary> of(ResolvedModule module, String operator) {
    List<Expr.Binary> found = new ArrayList<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        value
            .body()
            .walk(
                expr -> {
                  if (expr instanceof Expr.Binary binary
                      && binary.operator().text().equals(operator)) {
                    found.add(binary);
                  }
                });
      }
    }
    return found;
  }
}
