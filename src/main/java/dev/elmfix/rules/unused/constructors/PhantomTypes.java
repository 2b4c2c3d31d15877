package dev.elmfix.rules.unused.constructors;

import dev.elmfix.rules.unused.definitions.TopLevel;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.TypeExpr;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recognises types that exist only for the type checker, and are not meant to have values. */
public final class PhantomTypes {
  private static final Set<String> CONTAINERS =
      Set.of(
          "List",
          "Maybe",
          "Result",
          "Array",
          "Dict",
          "Set",
          "Task",
          "Cmd",
          "Sub",
          "Html",
          "Attribute",
          "Svg",
          "Decoder",
          "Program",
          "Document");

  private PhantomTypes() {}

  /** Whether a variant cannot be built: it holds {@code Never}, or its own type with no way out. */
  public static boolean isUninhabited(
      ResolvedModule module, Declaration.CustomType type, int variant) {
    for (TypeExpr argument : type.variants().get(variant).arguments()) {
      if (isNever(module, argument)
          || (type.variants().size() == 1
              && argument.bare() instanceof TypeExpr.Named named
              && named.name().written().equals(type.name().text()))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isNever(ResolvedModule module, TypeExpr type) {
    return type.bare() instanceof TypeExpr.Named named
        && module
            .symbol(named.name())
            .filter(symbol -> symbol.isCore("Basics", "Never"))
            .isPresent();
  }

  /** Whether a type is used anywhere as the argument for a phantom type parameter. */
  public static boolean isMarker(Codebase codebase, Symbol type) {
    return isMarker(codebase, type, new HashSet<>());
  }

  private static boolean isMarker(Codebase codebase, Symbol type, Set<Symbol> seen) {
    for (ResolvedModule user :
        seen.add(type) ? codebase.usersOf(type) : List.<ResolvedModule>of()) {
      for (Use use : user.usesOf(type)) {
        if (isInPhantomPosition(codebase, user, use)
            || (use.owner() instanceof Declaration.Alias alias
                && isMarker(codebase, Symbol.of(user.module(), alias), seen))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isInPhantomPosition(Codebase codebase, ResolvedModule user, Use use) {
    for (TypeExpr written : TopLevel.typesIn(user, use.owner())) {
      if (written.span().contains(use.name().span())) {
        return holdsNoValue(codebase, user, written, use.name().span(), new HashSet<>());
      }
    }
    return false;
  }

  /** Whether the way from a type down to one of its parts leads through a phantom parameter. */
  private static boolean holdsNoValue(
      Codebase codebase, ResolvedModule module, TypeExpr type, Span part, Set<String> seen) {
    List<TypeExpr> children = type.children();
    for (int index = 0; index < children.size(); index++) {
      if (children.get(index).span().contains(part)) {
        return (type instanceof TypeExpr.Named named
                && isPhantomParameter(codebase, module.symbol(named.name()), index, seen))
            || holdsNoValue(codebase, module, children.get(index), part, seen);
      }
    }
    return false;
  }

  private static boolean isPhantomParameter(
      Codebase codebase, Optional<Symbol> type, int index, Set<String> seen) {
    ResolvedModule home = type.flatMap(symbol -> codebase.module(symbol.home())).orElse(null);
    if (home == null) {
      // A package's type is opaque, so any of its parameters may be a phantom.
      return type.filter(symbol -> symbol.isFromAuthor("elm") && CONTAINERS.contains(symbol.name()))
          .isEmpty();
    }
    Declaration declaration = home.declaration(type.orElseThrow().name()).orElse(null);
    List<Identifier> parameters =
        declaration instanceof Declaration.CustomType custom
            ? custom.parameters()
            : declaration instanceof Declaration.Alias alias ? alias.parameters() : List.of();
    if (declaration == null
        || index >= parameters.size()
        || !seen.add(home.module().path() + declaration.name().text() + index)) {
      return true;
    }
    String name = parameters.get(index).text();
    for (TypeExpr written : TopLevel.typesIn(home, declaration)) {
      for (Identifier mention : written.variables()) {
        if (mention.text().equals(name)
            && !holdsNoValue(codebase, home, written, mention.span(), seen)) {
          return false;
        }
      }
    }
    return true;
  }
}
