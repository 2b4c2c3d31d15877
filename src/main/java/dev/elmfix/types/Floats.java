package dev.elmfix.types;

import dev.elmfix.semantic.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which values cannot be NaN or -0, because they have no Float in them. */
public final class Floats {
  /** Aliases can describe a type too large to walk. */
  private static final int MAX_STEPS = 10_000;

  /** The types of elm/core that hold nothing but their arguments. */
  private static final Set<String> PLAIN =
      Set.of(
          "Int", "Bool", "Char", "String", "Order", "Never", "List", "Array", "Set", "Dict",
          "Maybe", "Result");

  private final TypedModule module;
  private final Set<Symbol> opened = new HashSet<>();
  private final List<Type> inVariants = new ArrayList<>();

  private Floats(TypedModule module) {
    this.module = module;
  }

  /** True for all that cannot be looked into: variables, functions, opaque and unknown types. */
  public static boolean mayBeIn(Type type, TypedModule module) {
    Floats search = new Floats(module);
    // A variant's type variables stand for arguments, which are looked at where the type is used.
    return search.finds(new ArrayList<>(List.of(type)), /* skipsVariables= */ false)
        || search.finds(search.inVariants, /* skipsVariables= */ true);
  }

  private boolean finds(List<Type> parts, boolean skipsVariables) {
    for (int index = 0; index < parts.size(); index++) {
      Type part = parts.get(index).expanded();
      if (index > MAX_STEPS
          || part.isUnknown()
          || part instanceof Type.Arrow
          || part.is(CoreTypes.FLOAT)
          || (part instanceof Type.Variable && !skipsVariables)) {
        return true;
      } else if (part instanceof Type.Named named
          && !isPlain(named.symbol())
          && opened.add(named.symbol())) {
        Map<String, List<Type>> variants = module.variantsOf(named.symbol());
        if (variants.isEmpty() || !named.symbol().isOwn()) {
          return true;
        }
        variants.values().forEach(inVariants::addAll);
      }
      parts.addAll(part.children());
    }
    return false;
  }

  private static boolean isPlain(Symbol type) {
    return type.home().equals(Symbol.CORE) && PLAIN.contains(type.name());
  }
}
