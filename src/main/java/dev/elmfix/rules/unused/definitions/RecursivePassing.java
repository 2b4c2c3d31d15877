package dev.elmfix.rules.unused.definitions;

import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the names in a parameter that serve only to make that parameter for a recursive call. */
public final class RecursivePassing {
  private RecursivePassing() {}

  /** Those that are used at all. No result can depend on them. */
  public static List<Local> in(ResolvedModule module, Declaration.Value function, int index) {
    // Without its only parameter, a function that calls itself would be a cyclic value.
    if (function.parameters().size() == 1) {
      return List.of();
    }
    List<Expr> arguments = new ArrayList<>();
    for (Name call :
        SyntaxTree.startingIn(
            ParameterRemoval.mentionsIn(module, function), function.body().span())) {
      List<CallSites.Argument> given = CallSites.of(module).argumentsOf(call);
      if (index < given.size()) {
        arguments.add(given.get(index).value().bare());
      }
    }
    if (arguments.isEmpty()) {
      return List.of();
    }
    Pattern pattern = function.parameters().get(index).bare();
    List<Local> used = new ArrayList<>(module.localsIn(pattern.span()));
    used.removeIf(local -> !local.isUsed());
    if (used.stream().allMatch(local -> isUsedOnlyIn(arguments, local))) {
      return used;
    }
    // Another part of the parameter matters, so each field must stay within its own.
    used.removeIf(
        local ->
            !(pattern instanceof Pattern.RecordOf)
                || !isUsedOnlyIn(valuesOfField(local.name().text(), arguments), local));
    return used;
  }

  private static List<Expr> valuesOfField(String name, List<Expr> records) {
    List<Expr> values = new ArrayList<>();
    for (Expr argument : records) {
      if (argument instanceof Expr.RecordOf record) {
        for (Expr.Field field : record.fields()) {
          if (field.name().text().equals(name)) {
            values.add(field.value());
          }
        }
      }
    }
    return values;
  }

  private static boolean isUsedOnlyIn(List<Expr> places, Local local) {
    Set<Name> inside = new HashSet<>();
    for (Expr place : places) {
      inside.addAll(SyntaxTree.startingIn(local.uses(), place.span()));
    }
    return inside.size() == local.uses().size();
  }
}
