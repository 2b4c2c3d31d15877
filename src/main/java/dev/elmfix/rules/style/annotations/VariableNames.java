package dev.elmfix.rules.style.annotations;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import dev.elmfix.types.Constraint;
import dev.elmfix.types.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Gives the variables of a new annotation their usual names, and captures no other's. */
final class VariableNames {
  static final String MESSAGE = "msg";

  private final Unannotated definition;
  private final Map<String, Type> specialised;
  private final Set<String> taken;

  /** For each variable, the name of a parameter that it is the argument for. */
  private final Map<String, String> parameters = new HashMap<>();

  private VariableNames(Unannotated definition, Map<String, Type> specialised) {
    this.definition = definition;
    this.specialised = specialised;
    taken = definition.scopedVariables();
  }

  /** Renames a definition's type, in which some variables have already got values. */
  static Type rename(Type type, Unannotated definition, Map<String, Type> specialised) {
    VariableNames names = new VariableNames(definition, specialised);
    type.walk(names::noteParameters);
    Set<String> own = type.variables();
    own.removeAll(names.taken);
    Map<String, Type> renamed = new HashMap<>();
    own.forEach(variable -> renamed.put(variable, new Type.Variable(names.newName(variable))));
    return type.with(renamed);
  }

  private void noteParameters(Type type) {
    if (type instanceof Type.Named named) {
      named
          .bindings()
          .forEach(
              (parameter, argument) -> {
                if (argument instanceof Type.Variable variable && isWord(parameter)) {
                  parameters.merge(
                      variable.name(), parameter, (old, now) -> now.equals(MESSAGE) ? now : old);
                }
              });
    }
  }

  private static boolean isWord(String name) {
    return name.length() > 2 && Constraint.of(name) == Constraint.NONE;
  }

  private String newName(String variable) {
    String word = wordFor(variable);
    for (int count = 0; ; count++) {
      int number = word.isEmpty() ? count / 26 : count;
      String name =
          (word.isEmpty() ? Character.toString('a' + count % 26) : word)
              + (number == 0 ? "" : number + 1);
      if (!capturesAnother(name, variable) && taken.add(name)) {
        return name;
      }
    }
  }

  /** Empty where a letter will do. */
  private String wordFor(String variable) {
    String inferred = variable.replaceFirst("\\d*('.*)?$", "");
    if (Constraint.of(variable) != Constraint.NONE) {
      return inferred;
    }
    // `Result` calls its parameters `error` and `value`, but a variable that holds no error is `a`.
    String word = parameters.getOrDefault(variable, inferred);
    return isWord(word) && !word.equals("value") ? word : "";
  }

  /**
   * An annotation further in that has the same name would come to mean this variable. That does no
   * harm if all its uses put this variable there anyway.
   */
  private boolean capturesAnother(String name, String variable) {
    ResolvedModule module = definition.module.resolved();
    Declaration owner =
        module.syntax().declarationAt(definition.value.span().start()).orElseThrow();
    for (Declaration.Value inner : SyntaxIndex.of(module).functionsIn(owner)) {
      if (inner.annotation().isEmpty()
          || !definition.value.body().span().contains(inner.span())
          || !definition.module.typeOf(inner).variables().contains(name)) {
        continue;
      }
      for (Name use : module.localBoundBy(inner.name()).uses()) {
        Type value = definition.module.instantiationOf(use).get(name);
        if (value != null && !value.with(specialised).equals(new Type.Variable(variable))) {
          return true;
        }
      }
    }
    return false;
  }
}
