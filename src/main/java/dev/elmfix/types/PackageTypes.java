package dev.elmfix.types;

import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.packages.Dependency;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Json;
import dev.elmfix.support.Memo;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types in the packages of one elm.json, read from their docs.json as they are asked for. */
final class PackageTypes implements Declarations {
  private final PackageGraph packages;
  private final HiddenTypes hidden;
  private final Map<Symbol, Type> signatures = new HashMap<>();
  private final Map<Symbol, TypeDefinition> definitions = new HashMap<>();

  private PackageTypes(PackageGraph packages) {
    this.packages = packages;
    hidden = new HiddenTypes(packages, this);
    definitions.put(CoreTypes.LIST.symbol(), CoreTypes.LIST);
  }

  /** Projects with the same dependencies share one, and so do all versions of a codebase. */
  static PackageTypes of(Packages packages, ElmJson elmJson) {
    List<Dependency> dependencies = elmJson.dependencies();
    return packages.cached(
        dependencies,
        PackageTypes.class,
        () -> new PackageTypes(new PackageGraph(packages, dependencies)));
  }

  @Override
  public synchronized Type signatureOf(Symbol value) {
    return Memo.of(signatures, value, this::readSignature);
  }

  @Override
  public synchronized TypeDefinition definitionOf(Symbol type) {
    // A damaged package may have an alias that contains itself. It then meets the placeholder.
    TypeDefinition known = definitions.putIfAbsent(type, new TypeDefinition.Unseen(type));
    if (known != null) {
      return known;
    }
    TypeDefinition definition = readDefinition(type);
    definitions.put(type, definition);
    return definition;
  }

  @Override
  public synchronized Map<String, List<Type>> variantsOf(Symbol type) {
    Map<String, List<Type>> variants = new LinkedHashMap<>();
    for (Json variant :
        entry(type, "unions").map(union -> union.items("cases")).orElse(List.of())) {
      if (variant.items().size() == 2 && variant.items().get(0) instanceof Json.Text name) {
        List<Type> arguments = new ArrayList<>();
        for (String argument : variant.items().get(1).strings()) {
          arguments.add(read(argument, type.home()));
        }
        variants.put(name.value(), arguments);
      }
    }
    return variants;
  }

  synchronized boolean isDocumented(Symbol symbol) {
    return packages.exposedModule(symbol.home(), symbol.module()).isPresent();
  }

  private Type readSignature(Symbol value) {
    if (value.kind() == Symbol.Kind.VALUE) {
      Optional<Json> entry = entry(value, "values").or(() -> entry(value, "binops"));
      return entry.isPresent() ? read(entry.get().string("type"), value.home()) : Type.Unknown.TYPE;
    }
    Optional<ModuleInterface.Type> owner =
        packages
            .exposedModule(value.home(), value.module())
            .map(module -> module.exposed().constructors().get(value.name()));
    if (owner.isEmpty()) {
      return Type.Unknown.TYPE;
    }
    Symbol type = value.sibling(Symbol.Kind.TYPE, owner.get().name());
    List<Type> arguments = variantsOf(type).get(value.name());
    return arguments == null
        ? TypeReader.recordConstructor(definitionOf(type))
        : TypeReader.constructor(definitionOf(type), arguments);
  }

  private TypeDefinition readDefinition(Symbol type) {
    Optional<Json> union = entry(type, "unions");
    if (union.isPresent()) {
      return new TypeDefinition.Custom(type, parameters(union.get()));
    }
    Optional<Json> alias = entry(type, "aliases");
    return alias.isPresent()
        ? new TypeDefinition.Alias(
            type, parameters(alias.get()), read(alias.get().string("type"), type.home()))
        : hidden.definitionOf(type);
  }

  private Optional<Json> entry(Symbol symbol, String section) {
    Optional<PackageModule> module = packages.exposedModule(symbol.home(), symbol.module());
    if (module.isPresent()) {
      for (Json entry : module.get().docs().items(section)) {
        if (entry.string("name").equals(symbol.name())) {
          return Optional.of(entry);
        }
      }
    }
    return Optional.empty();
  }

  private Type read(String text, String packageName) {
    try {
      return new TypeReader(name -> meaning(name, packageName)).read(Parser.parseType(text));
    } catch (SyntaxException e) {
      return Type.Unknown.TYPE;
    }
  }

  /** In docs.json every name has its module in full, but not its package. */
  private Optional<TypeDefinition> meaning(Name name, String packageName) {
    if (!name.isQualified()) {
      return Optional.empty();
    }
    String home = packages.homeOf(name.qualifier(), packageName);
    return Optional.of(
        definitionOf(new Symbol(Symbol.Kind.TYPE, home, name.qualifier(), name.text())));
  }

  private static List<String> parameters(Json entry) {
    return entry.get("args").map(Json::strings).orElse(List.of());
  }
}
