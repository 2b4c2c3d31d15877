package dev.elmfix.generate.fuzzers;

import dev.elmfix.generate.BuiltIn;
import dev.elmfix.generate.ElmText;
import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.generate.TypeDefinition;
import dev.elmfix.semantic.Symbol;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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
  record Choice(Map<String, List<ElmType>> variants) implements Recipe {}

  /** Like the type that it is an alias of. */
  record Same(ElmType body) implements Recipe {}

  /** By the user. */
  record Supplied(MissingFuzzer need) implements Recipe {}

  final TypeCatalog catalog;
  final ElmType.Named root;

  /** The root comes first. */
  final Map<ElmType.Named, Recipe> recipes = new LinkedHashMap<>();

  /** The types whose fuzzers each one calls. */
  final Map<ElmType.Named, Set<ElmType.Named>> calls = new LinkedHashMap<>();

  final Set<MissingFuzzer> missing = new LinkedHashSet<>();

  /** The root's variables that stand for values, which a phantom does not. */
  final Set<String> fuzzedVariables = new HashSet<>();

  /** What some of the root's variables must be narrowed to. */
  private final Map<String, ElmType> narrowed = new HashMap<>();

  /** The uses of each type that are being planned, with how often each has outgrown another. */
  private final Map<Symbol, Map<ElmType.Named, Integer>> open = new HashMap<>();

  private FuzzPlan(TypeCatalog catalog, ElmType.Named root) {
    this.catalog = catalog;
    this.root = root;
    plan(root);
  }

  static FuzzPlan of(TypeCatalog catalog, ElmType.Named root) {
    FuzzPlan plan = new FuzzPlan(catalog, root);
    return plan.narrowed.isEmpty()
        ? plan
        : new FuzzPlan(catalog, (ElmType.Named) root.with(plan.narrowed));
  }

  private void plan(ElmType.Named type) {
    Map<ElmType.Named, Integer> enclosing =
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
    Set<ElmType.Named> called = new LinkedHashSet<>();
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

  private static boolean outgrows(ElmType.Named inner, ElmType.Named outer) {
    return inner.arguments().stream()
        .flatMap(argument -> argument.parts().stream().skip(1))
        .anyMatch(outer.arguments()::contains);
  }

  private Recipe recipe(ElmType.Named type) {
    if (BuiltIn.of(type, catalog).isPresent()) {
      return new Same(type);
    }
    TypeDefinition definition = catalog.definition(type.symbol());
    Map<String, ElmType> arguments = definition.bind(type);
    if (definition instanceof TypeDefinition.Custom custom && custom.isOpen()) {
      Map<String, List<ElmType>> variants = new LinkedHashMap<>();
      custom
          .variants()
          .forEach(
              (name, parts) ->
                  variants.put(name, parts.stream().map(part -> part.with(arguments)).toList()));
      return new Choice(variants);
    } else if (definition instanceof TypeDefinition.Alias alias && !aliasesPrivateType(alias)) {
      ElmType body = alias.body().with(arguments);
      return new Same(body instanceof ElmType.RecordOf ? catalog.expand(body) : body);
    }
    return new Supplied(MissingFuzzer.ofHidden(type, catalog));
  }

  /** Whether it is the public name of a private type, as {@code Html} is. */
  private boolean aliasesPrivateType(TypeDefinition.Alias alias) {
    return alias.isExposed()
        && alias.body() instanceof ElmType.Named named
        && BuiltIn.of(named, catalog).isEmpty()
        && !(catalog.definition(named.symbol()) instanceof TypeDefinition.Alias)
        && !catalog.definition(named.symbol()).isExposed();
  }

  private void collect(ElmType type, Set<ElmType.Named> called) {
    Optional<BuiltIn> builtIn = BuiltIn.of(type, catalog);
    if (type instanceof ElmType.Variable variable) {
      fuzzedVariables.add(variable.name());
    } else if (type instanceof ElmType.Arrow function) {
      missing.add(MissingFuzzer.ofFunction(function));
    } else if (type instanceof ElmType.Named named && builtIn.isEmpty()) {
      called.add(named);
    } else if (type instanceof ElmType.RecordOf record) {
      if (expanded(record).base().orElse(null) instanceof ElmType.Variable base) {
        narrowed.put(base.name(), new ElmType.RecordOf(Optional.empty(), Map.of()));
      }
      expanded(record).fields().values().forEach(field -> collect(field, called));
    } else if (builtIn.isEmpty() || canFill(builtIn.get(), type)) {
      type.children().forEach(child -> collect(child, called));
    }
  }

  ElmType.RecordOf expanded(ElmType.RecordOf record) {
    return (ElmType.RecordOf) catalog.expand(record);
  }

  /** A set or dictionary whose keys cannot be compared is always empty. */
  boolean canFill(BuiltIn container, ElmType type) {
    return !container.hasKeys() || makeComparable(type.children().get(0));
  }

  private boolean makeComparable(ElmType key) {
    ElmType type = catalog.expand(key);
    if (type instanceof ElmType.Variable variable) {
      String name = variable.name();
      if (Stream.of("comparable", "compappend", "number").noneMatch(name::startsWith)) {
        narrowed.put(name, new ElmType.Variable("comparable" + ElmText.capitalized(name)));
      }
      return true;
    }
    boolean isOrdered =
        type instanceof ElmType.Tuple tuple
            ? !tuple.items().isEmpty()
            : BuiltIn.of(type, catalog)
                .filter(
                    EnumSet.of(
                            BuiltIn.INT, BuiltIn.FLOAT, BuiltIn.CHAR, BuiltIn.STRING, BuiltIn.LIST)
                        ::contains)
                .isPresent();
    return isOrdered && type.children().stream().allMatch(this::makeComparable);
  }
}
