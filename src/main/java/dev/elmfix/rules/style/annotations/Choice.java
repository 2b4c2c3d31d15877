package dev.elmfix.rules.style.annotations;

import dev.elmfix.types.Constraint;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which of the values that all uses agree on an author would write. A record gets its name and a
 * number its type, while a top-level helper that is generic in earnest stays so.
 */
final class Choice {
  private final Unannotated definition;
  private final Map<String, Type> agreed;
  private final TypeNamer namer;
  private final Set<String> chosen = new HashSet<>();

  Choice(Unannotated definition, Map<String, Type> agreed, TypeNamer namer) {
    this.definition = definition;
    this.agreed = agreed;
    this.namer = namer;
  }

  void addTo(Map<String, Type> values) {
    Type type = definition.type();
    visit(type);
    chooseMessages(type);
    agreed.forEach(
        (name, value) -> {
          if (chosen.contains(name)) {
            values.put(name, value);
          }
        });
  }

  private void visit(Type type) {
    if (type instanceof Type.Variable variable) {
      if (variable.constraint() != Constraint.NONE
          || !definition.isTopLevel()
          || standsAlone(variable)) {
        chooseIfPlain(variable);
      }
      return;
    }
    if (type.expanded() instanceof Type.RecordOf record && !type.variables().isEmpty()) {
      boolean isOpen = record.base().isPresent();
      // An alias that is written with its arguments is a good name already.
      if ((isOpen || type instanceof Type.RecordOf) && getsName(type)) {
        chosen.addAll(type.variables());
        return;
      } else if (record.base().orElse(null) instanceof Type.Variable base
          && new Type.RecordOf(Optional.empty(), Map.of()).equals(agreed.get(base.name()))) {
        chosen.add(base.name());
      }
    }
    (type instanceof Type.RecordOf record ? record.fields().values() : type.children())
        .forEach(this::visit);
  }

  private boolean getsName(Type record) {
    return namer
        .writable(record.with(agreed))
        .filter(type -> type instanceof Type.Named && !hasBareRecord(type))
        .isPresent();
  }

  /** A variable that ties nothing together, such as the flags in {@code init _}. */
  private boolean standsAlone(Type.Variable variable) {
    return !variable.name().startsWith(VariableNames.MESSAGE)
        && Collections.frequency(definition.type().parts(), variable) == 1;
  }

  /** Beside a module's {@code Model}, authors write its {@code Msg} even where none is sent. */
  private void chooseMessages(Type type) {
    Map<String, Type> soFar = new HashMap<>(agreed);
    soFar.keySet().retainAll(chosen);
    Set<String> homes = new HashSet<>();
    namer
        .writable(type.with(soFar))
        .orElse(type)
        .walk(
            part -> {
              if (part instanceof Type.Named named && named.symbol().isOwn()) {
                homes.add(named.symbol().home());
              }
            });
    for (String name : type.variables()) {
      Type value = agreed.get(name);
      if (name.startsWith(VariableNames.MESSAGE)
          && (value instanceof Type.Variable
              || (value instanceof Type.Named named && homes.contains(named.symbol().home())))) {
        chooseIfPlain(new Type.Variable(name));
      }
    }
  }

  private void chooseIfPlain(Type.Variable variable) {
    if (namer.writable(variable.with(agreed)).filter(type -> !hasBareRecord(type)).isPresent()) {
      chosen.add(variable.name());
    }
  }

  /** Whether a record would be written out. {@code Route { id : Int }} has a name of its own. */
  private static boolean hasBareRecord(Type type) {
    if (type instanceof Type.Named named
        && named.definition() instanceof TypeDefinition.Alias alias
        && alias.body().expanded() instanceof Type.RecordOf body
        && body.base().isEmpty()) {
      return false;
    }
    return (type instanceof Type.RecordOf record && !record.fields().isEmpty())
        || type.children().stream().anyMatch(Choice::hasBareRecord);
  }
}
