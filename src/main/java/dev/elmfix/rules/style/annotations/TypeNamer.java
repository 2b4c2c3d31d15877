package dev.elmfix.rules.style.annotations;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypeMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Puts a type in names that a module can write: aliases for records, public names for hidden. */
final class TypeNamer {
  /** Aliases that cannot be named are written out, which can take for ever. */
  private static final int MAX_STEPS = 5_000;

  private final ModuleAliases aliases;
  private final UseHints hints;
  private final boolean isPublished;
  private int steps;

  /**
   * Prepares for one definition.
   *
   * @param hints how its uses write types; their aliases are worth an import
   * @param isPublished whether it is in a package's API, where a private alias tells readers
   *     nothing
   */
  TypeNamer(ModuleAliases aliases, UseHints hints, boolean isPublished) {
    this.aliases = aliases;
    this.hints = hints;
    this.isPublished = isPublished;
  }

  /** The same type with only names that are in scope or can be imported; empty if there is none. */
  Optional<Type> writable(Type type) {
    steps = 0;
    return name(type);
  }

  private Optional<Type> name(Type type) {
    if (type instanceof Type.Unknown || ++steps > MAX_STEPS) {
      return Optional.empty();
    } else if (type instanceof Type.Named named) {
      return aliasOfCompound(type).or(() -> name(named));
    } else if (type instanceof Type.Tuple) {
      return aliasOfCompound(type).or(() -> withNamedChildren(type));
    } else if (type.expanded() instanceof Type.RecordOf record) {
      if (record.base().isPresent() && !(record.base().get() instanceof Type.Variable)) {
        return Optional.empty();
      }
      return aliasOfRecord(record).or(() -> withNamedChildren(hints.asWritten(record)));
    }
    return withNamedChildren(type);
  }

  private Optional<Type> name(Type.Named type) {
    Symbol symbol = type.symbol();
    boolean isInScope = aliases.isInScope(symbol);
    Optional<Type> better =
        type.arguments().stream().anyMatch(argument -> argument instanceof Type.RecordOf)
            ? aliasOfRecord(type.expanded())
            : Optional.empty();
    better = better.or(() -> firstFitting(type, aliases.inScopeLike(type), isBetterThan(type)));
    if (better.isPresent()) {
      return better;
    } else if (isInScope || aliases.importer.canImport(symbol)) {
      return withNamedChildren(type);
    } else if (type.definition() instanceof TypeDefinition.Alias alias) {
      return name(alias.body().with(type.bindings()));
    }
    return firstFitting(type, aliases.inScopeLike(type), alias -> true)
        .or(() -> firstFitting(type, hints.aliases, this::isReachable))
        .or(() -> firstFitting(type, aliases.importableLike(type), alias -> true));
  }

  /**
   * An alias that only passes a type on, as {@code Json.Decode.Value} and {@code Html} do, serves
   * where the module knows it better. One that says more, such as {@code UserId}, is never guessed.
   */
  private Predicate<TypeDefinition.Alias> isBetterThan(Type.Named type) {
    Symbol symbol = type.symbol();
    boolean isInScope = aliases.isInScope(symbol);
    boolean isHiddenByPackage =
        !isInScope
            && !symbol.isOwn()
            && type.expanded() instanceof Type.Named custom
            && !aliases.isInScope(custom.symbol());
    boolean isInternal = symbol.isOwn() && !aliases.isPublished(symbol);
    return alias -> {
      Symbol other = alias.symbol();
      if (other.name().equals(symbol.name())) {
        return !isInScope || aliases.familiarity(other) > aliases.familiarity(symbol);
      }
      return other.isOwn()
          ? isInternal && aliases.isPublished(other) && passesOn(alias)
          : isHiddenByPackage;
    };
  }

  private static boolean passesOn(TypeDefinition.Alias alias) {
    return alias.body() instanceof Type.Named named
        && named.symbol().isOwn()
        && named.arguments().stream().allMatch(argument -> argument instanceof Type.Variable);
  }

  /**
   * A familiar alias that spells out just such a type. It takes some of the project's own types to
   * tell: not every {@code List String} is a {@code Path}.
   */
  private Optional<Type> aliasOfCompound(Type type) {
    if (type.parts().size() < (isOwn(type) ? 2 : 3) || !hasOwnPart(type)) {
      return Optional.empty();
    }
    return firstFitting(
        type,
        aliases.inScopeLike(type),
        alias ->
            (alias.parameters().isEmpty() || hasOwnPart(alias.body()))
                && aliases.familiarity(alias.symbol()) > 0);
  }

  private static boolean hasOwnPart(Type type) {
    return type.parts().stream()
        .skip(1)
        .anyMatch(part -> isOwn(part) || part instanceof Type.RecordOf);
  }

  private static boolean isOwn(Type type) {
    return type instanceof Type.Named named && named.symbol().isOwn();
  }

  private Optional<Type> aliasOfRecord(Type type) {
    if (!(type instanceof Type.RecordOf record) || record.fields().isEmpty()) {
      return Optional.empty();
    }
    // One field is too little to go by, unless the module has the alias in mind already.
    return firstFitting(record, hints.aliases, this::isReachable)
        .or(
            () ->
                firstFitting(
                    record,
                    aliases.inScopeLike(record),
                    alias ->
                        record.fields().size() > 1 || aliases.familiarity(alias.symbol()) > 0));
  }

  private boolean isReachable(TypeDefinition.Alias alias) {
    return aliases.isInScope(alias.symbol()) || aliases.importer.canImport(alias.symbol());
  }

  private Optional<Type> firstFitting(
      Type type,
      Collection<TypeDefinition.Alias> candidates,
      Predicate<TypeDefinition.Alias> isWanted) {
    Object shape = ModuleAliases.shapeOf(type);
    for (TypeDefinition.Alias alias : candidates) {
      if (ModuleAliases.shapeOf(alias.body()).equals(shape)
          && (!isPublished || aliases.isPublished(alias.symbol()))
          && isWanted.test(alias)) {
        Optional<Type> named =
            TypeMatcher.match(alias.body(), type)
                .filter(values -> values.keySet().containsAll(alias.parameters()))
                .map(values -> alias.parameters().stream().map(values::get).toList())
                .flatMap(arguments -> withNamedChildren(new Type.Named(alias, arguments)));
        if (named.isPresent()) {
          return named;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Type> withNamedChildren(Type type) {
    List<Type> children = new ArrayList<>();
    for (Type child : type.children()) {
      Optional<Type> named = name(child);
      if (named.isEmpty()) {
        return named;
      }
      children.add(named.get());
    }
    return Optional.of(type.withChildren(children));
  }
}
