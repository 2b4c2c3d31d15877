package dev.elmfix.types;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns types as they are written, in a module or in docs.json, into {@link Type}s. */
public final class TypeReader {
  private final Function<Name, Optional<TypeDefinition>> meaning;

  TypeReader(Function<Name, Optional<TypeDefinition>> meaning) {
    this.meaning = meaning;
  }

  /**
   * A type whose names are resolved and not looked into, so that it needs no package at hand. A
   * name of uncertain origin has no module.
   */
  public static Type byName(ResolvedModule module, TypeExpr written) {
    return new TypeReader(
            name ->
                Optional.of(
                    new TypeDefinition.Unseen(
                        module
                            .symbol(name)
                            .orElseGet(() -> new Symbol(Symbol.Kind.TYPE, "", "", name.text())))))
        .read(written);
  }

  Type read(TypeExpr written) {
    TypeExpr type = written.bare();
    if (type instanceof TypeExpr.Named named) {
      Optional<TypeDefinition> definition = meaning.apply(named.name());
      return definition.isPresent()
          ? applied(definition.get(), readAll(named.arguments()))
          : Type.Unknown.TYPE;
    } else if (type instanceof TypeExpr.Arrow arrow) {
      return new Type.Arrow(read(arrow.parameter()), read(arrow.result()));
    } else if (type instanceof TypeExpr.Variable variable) {
      return new Type.Variable(variable.name().text());
    } else if (type instanceof TypeExpr.RecordOf record) {
      Map<String, Type> fields = new LinkedHashMap<>();
      for (TypeExpr.Field field : record.fields()) {
        fields.put(field.name().text(), read(field.type()));
      }
      return new Type.RecordOf(record.base().map(base -> new Type.Variable(base.text())), fields);
    }
    return new Type.Tuple(readAll(type.children()));
  }

  List<Type> readAll(List<TypeExpr> written) {
    return written.isEmpty() ? List.of() : Lists.map(written, this::read);
  }

  /** A name with the wrong number of arguments is an error of its own, and has no type. */
  static Type applied(TypeDefinition definition, List<Type> arguments) {
    return definition instanceof TypeDefinition.Unseen
            || definition.parameters().size() == arguments.size()
        ? new Type.Named(definition, arguments)
        : Type.Unknown.TYPE;
  }

  /** The type of a function that makes a custom type or a record alias from some arguments. */
  static Type constructor(TypeDefinition definition, List<Type> arguments) {
    List<Type> variables = new ArrayList<>();
    for (String parameter : definition.parameters()) {
      variables.add(new Type.Variable(parameter));
    }
    return Type.function(arguments, new Type.Named(definition, variables));
  }

  /** The type of the constructor that an alias of a record has. */
  static Type recordConstructor(TypeDefinition definition) {
    return definition instanceof TypeDefinition.Alias alias
            && alias.body() instanceof Type.RecordOf record
        ? constructor(alias, record.children())
        : Type.Unknown.TYPE;
  }

  TypeDefinition definition(Symbol symbol, Declaration declaration) {
    if (declaration instanceof Declaration.Alias alias) {
      return new TypeDefinition.Alias(symbol, texts(alias.parameters()), read(alias.type()));
    }
    return declaration instanceof Declaration.CustomType custom
        ? new TypeDefinition.Custom(symbol, texts(custom.parameters()))
        : new TypeDefinition.Unseen(symbol);
  }

  Map<String, List<Type>> variants(Declaration.CustomType type) {
    Map<String, List<Type>> variants = new LinkedHashMap<>();
    for (Declaration.Variant variant : type.variants()) {
      variants.put(variant.name().text(), readAll(variant.arguments()));
    }
    return variants;
  }

  private static List<String> texts(List<Identifier> names) {
    return Lists.map(names, Identifier::text);
  }
}
