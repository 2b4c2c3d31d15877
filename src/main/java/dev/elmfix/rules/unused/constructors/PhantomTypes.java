package dev.elmfix.rules.unused.constructors;

import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeContents;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recognises types that exist only for the type checker, and are not meant to have values. */
public final class PhantomTypes {
  private PhantomTypes() {}

  /** Whether a variant cannot be built: it holds {@code Never}, or its own type with no way out. */
  public static boolean isUninhabited(
      Codebase codebase, ResolvedModule module, Declaration.CustomType type, int variant) {
    for (TypeExpr argument : type.variants().get(variant).arguments()) {
      if (isNever(codebase, module, argument)
          || (type.variants().size() == 1
              && Types.of(codebase).module(module).resolve(argument).expanded()
                  instanceof Type.Named named
              && named.symbol().equals(Symbol.of(module.module(), type)))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isNever(Codebase codebase, ResolvedModule module, TypeExpr type) {
    return Types.of(codebase).module(module).resolve(type).is(CoreTypes.NEVER);
  }

  /**
   * Whether a type is used anywhere as the argument for a phantom type parameter.
   *
   * @param listed the full names of types whose parameters are phantoms by the user's word
   */
  public static boolean isMarker(Codebase codebase, Symbol type, List<String> listed) {
    return isMarker(codebase, type, listed, new HashSet<>());
  }

  private static boolean isMarker(
      Codebase codebase, Symbol type, List<String> listed, Set<Symbol> seen) {
    if (codebase.isInBrokenText(type)) {
      return true;
    }
    for (ResolvedModule user :
        seen.add(type) ? codebase.usersOf(type) : List.<ResolvedModule>of()) {
      for (Use use : user.usesOf(type)) {
        if (isInPhantomPosition(codebase, user, use, listed)
            || (use.owner() instanceof Declaration.Alias alias
                && isMarker(codebase, Symbol.of(user.module(), alias), listed, seen))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isInPhantomPosition(
      Codebase codebase, ResolvedModule user, Use use, List<String> listed) {
    for (TypeExpr written : TopLevel.typesIn(user, use.owner())) {
      if (written.span().contains(use.name().span())) {
        return holdsNoValue(Types.of(codebase).module(user), written, use.name().span(), listed);
      }
    }
    return false;
  }

  /** Whether the way from a type down to one of its parts leads through a phantom parameter. */
  private static boolean holdsNoValue(
      TypedModule module, TypeExpr type, Span part, List<String> listed) {
    List<TypeExpr> children = type.children();
    for (int index = 0; index < children.size(); index++) {
      if (children.get(index).span().contains(part)) {
        return (type instanceof TypeExpr.Named
                && mayBePhantom(module, module.resolve(type), index, listed))
            || holdsNoValue(module, children.get(index), part, listed);
      }
    }
    return false;
  }

  /** Any parameter of an opaque type may be a phantom, but the official packages have none. */
  private static boolean mayBePhantom(
      TypedModule module, Type type, int index, List<String> listed) {
    return !(type instanceof Type.Named named)
        || listed.contains(named.symbol().qualifiedName())
        || new TypeContents(module, opaque -> opaque.isFromAuthor("elm"))
            .isPhantom(named.definition(), index);
  }
}
