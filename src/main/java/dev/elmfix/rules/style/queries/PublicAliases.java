package dev.elmfix.rules.style.queries;

import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.Types;
import dev.elmfix.types.Unification;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The exposed aliases by which users can name types that are themselves private. */
public final class PublicAliases {
  private final Types types;

  /** What the aliases stand for, step by step, by the outermost name. */
  private final Map<Symbol, List<Type>> meanings = new HashMap<>();

  /** Collects the aliases that some modules expose. */
  public PublicAliases(Codebase codebase, List<ResolvedModule> modules) {
    types = Types.of(codebase);
    for (ResolvedModule module : modules) {
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.Alias alias
            && alias.type().bare() instanceof TypeExpr.Named
            && module.module().exposed().types().containsKey(alias.name().text())) {
          add(types.module(module).resolve(alias.type()));
        }
      }
    }
  }

  private void add(Type meaning) {
    if (meaning instanceof Type.Named named) {
      meanings.computeIfAbsent(named.symbol(), key -> new ArrayList<>()).add(named);
      if (named.definition() instanceof TypeDefinition.Alias alias) {
        add(alias.body().with(named.bindings()));
      }
    }
  }

  /**
   * Whether one of them can be written for a mention of a type, with the arguments it has there.
   */
  public boolean canName(ResolvedModule module, Symbol type, Use mention) {
    List<Type> candidates = meanings.getOrDefault(type, List.of());
    if (candidates.isEmpty()) {
      return false;
    }
    Type wanted = withFixedVariables(typeAt(module, mention), type);
    for (Type candidate : candidates) {
      Unification unification = new Unification();
      if (unification.fits(unification.instance(candidate), wanted)) {
        return true;
      }
    }
    return false;
  }

  private Type typeAt(ResolvedModule module, Use mention) {
    List<TypeExpr> parts = new ArrayList<>();
    TopLevel.typesIn(module, mention.owner()).forEach(written -> written.walk(parts::add));
    for (TypeExpr part : parts) {
      if (part instanceof TypeExpr.Named named && named.name().equals(mention.name())) {
        return types.module(module).resolve(named);
      }
    }
    return Type.Unknown.TYPE;
  }

  /** An alias of {@code Box Int} cannot name {@code Box a}, so each variable becomes a new type. */
  private static Type withFixedVariables(Type type, Symbol neighbour) {
    Map<String, Type> fixed = new HashMap<>();
    for (String name : type.variables()) {
      fixed.put(
          name,
          new TypeDefinition.Custom(neighbour.sibling(Symbol.Kind.TYPE, name), List.of()).of());
    }
    return type.with(fixed);
  }
}
