package dev.elmfix.rules.change.records;

import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A record update in a function. */
public record RecordUpdate(Definition owner, Expr.Update expression, Set<String> fields) {

  public static List<RecordUpdate> in(Definition declared) {
    List<RecordUpdate> updates = new ArrayList<>();
    declared.walk(
        expr -> {
          if (expr instanceof Expr.Update update) {
            Set<String> fields = new HashSet<>();
            update.fields().forEach(field -> fields.add(field.name().text()));
            updates.add(new RecordUpdate(declared, update, fields));
          }
        });
    return updates;
  }

  /** The innermost branch that holds it, or else the function's body. */
  private Expr scope() {
    return Parents.around(owner.module(), expression)
        .takeWhile(outer -> !(outer instanceof Expr.Case || outer instanceof Expr.If))
        .reduce(expression, (inner, outer) -> outer);
  }

  /**
   * Whether a field is set here or close by: by another update in the same branch, in what the
   * branch's local names stand for, or by a function that it calls.
   */
  public boolean isJoinedBySetterOf(String field, Codebase codebase) {
    ResolvedModule module = owner.module();
    Map<Local, Expr> definitions = new HashMap<>();
    for (Declaration.Value value : SyntaxIndex.of(module).functionsIn(owner.declaration())) {
      if (!module.isTopLevel(value)) {
        definitions.put(module.localBoundBy(value.name()), value.body());
      }
    }
    Set<Symbol> called = new HashSet<>();
    Set<String> set = new HashSet<>();
    Deque<Expr> queue = new ArrayDeque<>(List.of(scope()));
    while (!queue.isEmpty()) {
      queue
          .remove()
          .walk(
              expr -> {
                if (expr instanceof Expr.Update update) {
                  update.fields().forEach(other -> set.add(other.name().text()));
                } else if (expr instanceof Expr.Variable variable) {
                  module.symbol(variable.name()).ifPresent(called::add);
                  module.local(variable.name()).map(definitions::remove).ifPresent(queue::add);
                }
              });
    }
    called.remove(owner.symbol());
    return set.contains(field)
        || called.stream()
            .flatMap(
                symbol ->
                    codebase
                        .module(symbol.home())
                        .flatMap(home -> Definition.in(home, symbol.name()))
                        .stream())
            .flatMap(helper -> in(helper).stream())
            .anyMatch(update -> update.fields().contains(field));
  }
}
