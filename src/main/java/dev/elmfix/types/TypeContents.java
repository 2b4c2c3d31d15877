package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What the values of a type hold, through aliases and variants. For one thread. */
public final class TypeContents {
  /** Stands for a type that has not even a name, and so is as opaque as any. */
  private static final Symbol UNKNOWN = new Symbol(Symbol.Kind.TYPE, "", "", "?");

  private final TypedModule module;
  private final Predicate<Symbol> opaqueHoldsArguments;
  private final Set<Symbol> opened = new HashSet<>();
  private final Set<Parameter> held = new HashSet<>();
  private final Set<Parameter> phantom = new HashSet<>();

  private record Parameter(Symbol type, int index) {}

  /**
   * Looks at types from one module.
   *
   * @param opaqueHoldsArguments what to assume of a type whose variants cannot be seen
   */
  public TypeContents(TypedModule module, Predicate<Symbol> opaqueHoldsArguments) {
    this.module = module;
    this.opaqueHoldsArguments = opaqueHoldsArguments;
  }

  /**
   * Visits a type and what its values hold. That leaves out phantom arguments and the inside of a
   * function. This object opens each definition only once, and visits none of its parameters.
   */
  public void walk(Type type, Consumer<Type> visitor) {
    walk(type, visitor, /* isInDefinition= */ false);
  }

  private void walk(Type type, Consumer<Type> visitor, boolean isInDefinition) {
    if (!(isInDefinition && type instanceof Type.Variable)) {
      visitor.accept(type);
    }
    List<Type> children = type instanceof Type.Arrow ? List.of() : type.children();
    for (int index = 0; index < children.size(); index++) {
      if (!(type instanceof Type.Named named && isPhantom(named.definition(), index))) {
        walk(children.get(index), visitor, isInDefinition);
      }
    }
    if (type instanceof Type.Named named && opened.add(named.symbol())) {
      for (Type part : partsOf(named.definition())) {
        walk(part, visitor, /* isInDefinition= */ true);
      }
    }
  }

  /** Whether a parameter is only a mark for the type checker, with no part in any value. */
  public boolean isPhantom(TypeDefinition definition, int index) {
    Parameter parameter = new Parameter(definition.symbol(), index);
    // A recursive type meets itself before it is settled, so ask until nothing new is learnt.
    while (!held.contains(parameter) && !phantom.contains(parameter)) {
      int known = held.size();
      if (!holds(definition, index, new HashSet<>()) && held.size() == known) {
        phantom.add(parameter);
      }
    }
    return phantom.contains(parameter);
  }

  private boolean holds(TypeDefinition definition, int index, Set<Parameter> asked) {
    Parameter parameter = new Parameter(definition.symbol(), index);
    if (!held.contains(parameter) && asked.add(parameter)) {
      boolean isOpaque =
          index >= definition.parameters().size()
              || (!(definition instanceof TypeDefinition.Alias)
                  && module.variantsOf(definition.symbol()).isEmpty());
      if (isOpaque
          ? opaqueHoldsArguments.test(definition.symbol())
          : occursIn(partsOf(definition), definition.parameters().get(index), asked)) {
        held.add(parameter);
      }
    }
    return held.contains(parameter);
  }

  private boolean occursIn(List<Type> types, String variable, Set<Parameter> asked) {
    for (Type type : types) {
      if (type instanceof Type.Named named) {
        for (int index = 0; index < named.arguments().size(); index++) {
          if (occursIn(List.of(named.arguments().get(index)), variable, asked)
              && holds(named.definition(), index, asked)) {
            return true;
          }
        }
      } else if (type instanceof Type.Unknown
          ? opaqueHoldsArguments.test(UNKNOWN)
          : type.equals(new Type.Variable(variable))
              || occursIn(type.children(), variable, asked)) {
        return true;
      }
    }
    return false;
  }

  private List<Type> partsOf(TypeDefinition definition) {
    if (definition instanceof TypeDefinition.Alias alias) {
      return List.of(alias.body());
    }
    List<Type> parts = new ArrayList<>();
    module.variantsOf(definition.symbol()).values().forEach(parts::addAll);
    return parts;
  }
}
