package dev.elmfix.generate.fuzzers;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.Constraint;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.Unification;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The fuzzers that a type needs: one for each use of a custom type or alias, with its arguments
 * filled in. That way only the root's own variables remain.
 */
final class FuzzPlan {
  /** How often a type may hold itself with ever larger arguments before that is left out. */
  private static final int MOST_GROWTH = 3;

  /** How one type is made. */
  sealed interface Recipe {}

  /** By one of its variants. */
  record Choice(Map<String, List<Type>> variants) implements Recipe {}

  /** Like the type that it is an alias of. */
  record Same(Type body) implements Recipe {}

  /** By the user. */
  record Supplied(MissingFuzzer need) implements Recipe {}

  final TypeAccess access;
  final Type.Named root;

  /** The root comes first. */
  final Map<Type.Named, Recipe> recipes = new LinkedHashMap<>();

  /** The types whose fuzzers each one calls. */
  final Map<Type.Named, Set<Type.Named>> calls = new LinkedHashMap<>();

  final Set<MissingFuzzer> missing = new LinkedHashSet<>();

  /** The root's variables that stand for values, which a phantom does not. */
  final Set<String> fuzzedVariables = new HashSet<>();

  /** What some of the root's variables must be narrowed to. */
  private final Map<String, Type> narrowed = new HashMap<>();

  /** The uses of each type that are being planned, with how often each has outgrown another. */
  private final Map<Symbol, Map<Type.Named, Integer>> open = new HashMap<>();

  private FuzzPlan(TypeAccess access, Type.Named root) {
    this.access = access;
    this.root = root;
    plan(root);
  }

  static FuzzPlan of(TypeAccess access, Type.Named root) {
    FuzzPlan plan = new FuzzPlan(access, root);
    return plan.narrowed.isEmpty()
        ? plan
        : new FuzzPlan(access, (Type.Named) root.with(plan.narrowed));
  }

  private void plan(Type.Named type) {
    Map<Type.Named, Integer> enclosing =
        open.computeIfAbsent(type.symbol(), key -> new HashMap<>());
    int growth =
        enclosing.entrySet().stream()
            .mapToInt(outer -> outgrows(type, outer.getKey()) ? outer.getValue() + 1 : 0)
            .max()
            .orElse(0);
    if (recipes.containsKey(type) || growth > MOST_GROWTH) {
      return;
    }
    Recipe recipe = recipe(type);
    Set<Type.Named> called = new LinkedHashSet<>();
    recipes.put(type, recipe);
    calls.put(type, called);
    if (recipe instanceof Choice choice) {
      choice.variants().values().forEach(types -> types.forEach(part -> collect(part, called)));
    } else if (recipe instanceof Same same) {
      collect(same.body(), called);
    } else if (recipe instanceof Supplied supplied) {
      missing.add(supplied.need());
    }
    enclosing.put(type, growth);
    called.forEach(this::plan);
    enclosing.remove(type);
  }

  private static boolean outgrows(Type.Named inner, Type.Named outer) {
    return inner.arguments().stream()
        .flatMap(argument -> argument.parts().stream().skip(1))
        .anyMatch(outer.arguments()::contains);
  }

  private Recipe recipe(Type.Named type) {
    if (StockFuzzer.of(type, access).isPresent()) {
      return new Same(type);
    }
    TypeDefinition definition = access.definition(type.symbol());
    if (definition instanceof TypeDefinition.Custom && access.isOpen(type.symbol())) {
      Map<String, List<Type>> variants =
          new LinkedHashMap<>(access.types.variantsOf(type.symbol()));
      variants.replaceAll(
          (name, parts) -> parts.stream().map(part -> part.with(type.bindings())).toList());
      return new Choice(variants);
    } else if (definition instanceof TypeDefinition.Alias alias && !aliasesPrivateType(alias)) {
      Type body = alias.body().with(type.bindings());
      return new Same(body instanceof Type.RecordOf ? body.expanded() : body);
    }
    return new Supplied(MissingFuzzer.ofHidden(type, access));
  }

  /** Whether it is the public name of a private type, as {@code Html} is. */
  private boolean aliasesPrivateType(TypeDefinition.Alias alias) {
    return access.isExposed(alias.symbol())
        && alias.body() instanceof Type.Named named
        && StockFuzzer.of(named, access).isEmpty()
        && !(access.definition(named.symbol()) instanceof TypeDefinition.Alias)
        && !access.isExposed(named.symbol());
  }

  private void collect(Type type, Set<Type.Named> called) {
    Optional<StockFuzzer> stock = StockFuzzer.of(type, access);
    if (type instanceof Type.Variable variable) {
      fuzzedVariables.add(variable.name());
    } else if (type instanceof Type.Arrow function) {
      missing.add(MissingFuzzer.ofFunction(function));
    } else if (type instanceof Type.Named named && stock.isEmpty()) {
      called.add(named);
    } else if (type instanceof Type.RecordOf record) {
      if (expanded(record).base().orElse(null) instanceof Type.Variable base) {
        narrowed.put(base.name(), new Type.RecordOf(Optional.empty(), Map.of()));
      }
      expanded(record).fields().values().forEach(field -> collect(field, called));
    } else if (stock.isEmpty() || canFill(stock.get(), type)) {
      type.children().forEach(child -> collect(child, called));
    }
  }

  Type.RecordOf expanded(Type.RecordOf record) {
    return (Type.RecordOf) record.expanded();
  }

  /** A set or dictionary whose keys cannot be compared is always empty. */
  boolean canFill(StockFuzzer container, Type type) {
    return !container.hasKeys() || makeComparable(type.children().get(0));
  }

  private boolean makeComparable(Type key) {
    Unification types = new Unification();
    if (!key.isFullyKnown() || !types.fits(key, types.instance(new Type.Variable("comparable")))) {
      return false;
    }
    for (String name : key.variables()) {
      if (!Constraint.of(name).implies(Constraint.COMPARABLE)) {
        String prefix = Constraint.of(name) == Constraint.APPENDABLE ? "compappend" : "comparable";
        narrowed.put(name, new Type.Variable(prefix + ElmText.capitalized(name)));
      }
    }
    return true;
  }
}
