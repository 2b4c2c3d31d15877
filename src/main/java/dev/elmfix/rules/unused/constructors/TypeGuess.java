package dev.elmfix.rules.unused.constructors;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Guesses, from annotations and constructors, which named types an expression's value may hold. */
final class TypeGuess {
  private static final Function<ResolvedModule, Map<String, List<TypeExpr>>> FIELDS =
      TypeGuess::fields;

  private final Codebase codebase;
  private final Map<String, Result> byField = new HashMap<>();
  private final Map<Symbol, Result> byDefinition = new HashMap<>();
  private final Map<Local, Result> byLocal = new HashMap<>();

  /**
   * A guess.
   *
   * @param isExact whether it comes from written types alone
   * @param isGeneric whether the value may be of a type that the function's caller chooses
   */
  record Result(Set<Symbol> types, boolean isExact, boolean isGeneric) {
    static final Result NOTHING = new Result(Set.of(), true, false);
    static final Result UNKNOWN = new Result(Set.of(), false, true);

    Result and(Result other) {
      Set<Symbol> both = types;
      if (!types.containsAll(other.types)) {
        both = new HashSet<>(types);
        both.addAll(other.types);
      }
      return new Result(both, isExact && other.isExact, isGeneric || other.isGeneric);
    }
  }

  TypeGuess(Codebase codebase) {
    this.codebase = codebase;
  }

  /** Functions cannot be compared, so those inside a type count for nothing. */
  static Result ofType(ResolvedModule module, TypeExpr type) {
    if (type.bare() instanceof TypeExpr.Arrow arrow) {
      return ofType(module, arrow.result());
    }
    Result result =
        type instanceof TypeExpr.Named named
            ? new Result(new HashSet<>(module.candidates(named.name())), true, false)
            : type instanceof TypeExpr.Variable ? Result.UNKNOWN : Result.NOTHING;
    for (TypeExpr child : type.children()) {
      result = child.bare() instanceof TypeExpr.Arrow ? result : result.and(ofType(module, child));
    }
    return result;
  }

  Result of(ResolvedModule module, Declaration owner, Expr expr) {
    Expr bare = expr.bare();
    if (bare instanceof Expr.Variable variable) {
      Local local = module.local(variable.name()).orElse(null);
      return local != null
          ? ofLocal(module, owner, local)
          : ofDefinitions(module.candidates(variable.name()));
    } else if (bare instanceof Expr.Constructor constructor) {
      return ofDefinitions(module.candidates(constructor.name()));
    } else if (bare instanceof Expr.Access access) {
      Result field =
          WrittenType.of(codebase, module, access)
              .map(TypeGuess::ofWritten)
              .orElseGet(() -> ofField(access.field().text()));
      return field.isExact() ? field : field.and(of(module, owner, access.target()));
    } else if (bare instanceof Expr.Accessor accessor) {
      return ofField(accessor.field().text());
    }
    Expr function =
        bare instanceof Expr.Call call
            ? call.function()
            : bare instanceof Expr.Binary pipe && pipe.operator().text().equals("|>")
                ? pipe.right()
                : null;
    Result returned = function == null ? Result.UNKNOWN : of(module, owner, function);
    if (returned.isExact() && !(function instanceof Expr.Constructor)) {
      return returned;
    }
    List<Expr> parts = new ArrayList<>();
    bare.forEachChild(parts::add);
    Result result = Result.NOTHING;
    for (Expr part : parts) {
      result = result.and(part == function ? returned : of(module, owner, part));
    }
    return result;
  }

  /** Every type that a declaration is given, or that a definition which it mentions gives. */
  Result ofAnythingIn(ResolvedModule module, Declaration declaration) {
    if (!(declaration instanceof Declaration.Value value)) {
      return Result.UNKNOWN;
    }
    List<Result> parts =
        new ArrayList<>(List.of(new Result(Set.of(), false, value.annotation().isEmpty())));
    List<TypeExpr> steps = value.annotatedSteps();
    steps.stream()
        .limit(Math.max(0, steps.size() - 1))
        .forEach(type -> parts.add(ofType(module, type)));
    value
        .body()
        .walk(
            expr -> {
              if (expr instanceof Expr.Variable || expr instanceof Expr.Constructor) {
                module
                    .symbol(expr)
                    .ifPresent(
                        symbol ->
                            parts.add(
                                new Result(ofDefinitions(List.of(symbol)).types(), false, false)));
              }
            });
    return parts.stream().reduce(Result.NOTHING, Result::and);
  }

  private Result ofLocal(ResolvedModule module, Declaration owner, Local local) {
    Result known = byLocal.putIfAbsent(local, Result.NOTHING);
    if (known != null) {
      return known;
    }
    Origins.Origin origin = Origins.of(module, local);
    Result result = origin.isField() ? ofField(local.name().text()) : Result.UNKNOWN;
    if (!result.isExact() && origin.slot().isPresent()) {
      result =
          WrittenType.of(codebase, module, origin.slot().get())
              .map(TypeGuess::ofWritten)
              .orElse(Result.UNKNOWN);
    }
    if (!result.isExact()) {
      result = new Result(result.types(), true, false);
      for (Node source : origin.sources()) {
        result =
            result.and(
                source instanceof TypeExpr type
                    ? ofType(module, type)
                    : of(module, owner, (Expr) source));
      }
      result = origin.sources().isEmpty() ? result.and(ofAnythingIn(module, owner)) : result;
    }
    byLocal.put(local, result);
    return result;
  }

  private static Result ofWritten(WrittenType written) {
    return ofType(written.module(), written.type());
  }

  private Result ofDefinitions(List<Symbol> candidates) {
    Result result = candidates.isEmpty() ? Result.UNKNOWN : Result.NOTHING;
    for (Symbol symbol : candidates) {
      Result known = byDefinition.putIfAbsent(symbol, Result.NOTHING);
      if (known == null) {
        known = ofDefinition(symbol);
        byDefinition.put(symbol, known);
      }
      result = result.and(known);
    }
    return result;
  }

  /** What a definition gives once it has all its arguments, apart from what these bring. */
  private Result ofDefinition(Symbol symbol) {
    ResolvedModule home = codebase.module(symbol.home()).orElse(null);
    Result fromArguments = new Result(Set.of(), false, false);
    if (home == null) {
      boolean givesPrimitive =
          symbol.home().equals(Symbol.CORE)
              && (symbol.module().equals("String")
                  || symbol.module().equals("Char")
                  || List.of("length", "size").contains(symbol.name()))
              && !symbol.name().startsWith("fold");
      return givesPrimitive ? Result.NOTHING : fromArguments;
    }
    if (symbol.kind() == Symbol.Kind.CONSTRUCTOR) {
      String type = home.typeOf(symbol).map(ModuleInterface.Type::name).orElse(symbol.name());
      return new Result(Set.of(symbol.sibling(Symbol.Kind.TYPE, type)), false, false);
    }
    if (!(home.declaration(symbol.name()).orElse(null) instanceof Declaration.Value value)) {
      return fromArguments;
    }
    Result result =
        value.annotation().isPresent()
            ? ofType(home, resultOf(value))
            : of(home, value, value.body());
    return new Result(result.types(), result.isExact(), false);
  }

  private static TypeExpr resultOf(Declaration.Value annotated) {
    List<TypeExpr> steps = annotated.annotatedSteps();
    return steps.get(steps.size() - 1);
  }

  /** A field has the type of any field of its name; a record that no type spells out is unknown. */
  private Result ofField(String name) {
    Result result = byField.get(name);
    if (result == null) {
      for (ResolvedModule module : codebase.modules()) {
        for (TypeExpr type : module.cached(FIELDS).getOrDefault(name, List.of())) {
          result = result == null ? ofType(module, type) : result.and(ofType(module, type));
        }
      }
      result = result == null ? Result.UNKNOWN : result;
      byField.put(name, result);
    }
    return result;
  }

  private static Map<String, List<TypeExpr>> fields(ResolvedModule module) {
    Map<String, List<TypeExpr>> fields = new HashMap<>();
    List<TypeExpr> written = new ArrayList<>();
    for (Declaration declaration : module.syntax().declarations()) {
      written.addAll(TopLevel.typesIn(module, declaration));
    }
    Consumer<TypeExpr> visitor =
        part -> {
          for (TypeExpr.Field field :
              part instanceof TypeExpr.RecordOf record
                  ? record.fields()
                  : List.<TypeExpr.Field>of()) {
            fields.computeIfAbsent(field.name().text(), any -> new ArrayList<>()).add(field.type());
          }
        };
    written.forEach(type -> type.walk(visitor));
    return fields;
  }
}
