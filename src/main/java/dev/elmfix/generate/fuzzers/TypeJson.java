package dev.elmfix.generate.fuzzers;

import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Components;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.JsonWriter;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Describes a type as JSON. Each named type is defined once and referred to by name, so recursion
 * needs no special form.
 */
public final class TypeJson {
  private TypeJson() {}

  public static String of(TypeQuery query) {
    Set<Symbol> recursive = new HashSet<>();
    Components.cyclic(query.mentions).forEach(recursive::addAll);
    JsonObject definitions = new JsonObject();
    for (Symbol symbol : query.mentions.keySet()) {
      definitions.put(
          symbol.qualifiedName(), definition(symbol, query.access, recursive.contains(symbol)));
    }
    List<JsonObject> needs = new ArrayList<>();
    for (MissingFuzzer need : FuzzPlan.of(query.access, query.type).missing) {
      needs.add(new JsonObject().put("type", need.type()).put("advice", need.advice()));
    }
    JsonObject root =
        named(query.type.symbol().qualifiedName())
            .put("type", type(query.type))
            .put("definitions", definitions)
            .put("mustSupply", needs);
    return JsonWriter.indented(root) + "\n";
  }

  private static JsonObject definition(Symbol symbol, TypeAccess access, boolean recursive) {
    TypeDefinition definition = access.definition(symbol);
    if (definition instanceof TypeDefinition.Unseen) {
      return ofKind("unknown").put("reason", access.whyUnseen(symbol));
    }
    JsonObject json =
        ofKind(definition instanceof TypeDefinition.Alias ? "alias" : "custom")
            .put("source", symbol.home())
            .put("recursive", recursive)
            .put("parameters", definition.parameters());
    if (definition instanceof TypeDefinition.Alias alias) {
      json.put("type", type(alias.body()));
    } else {
      List<JsonObject> variants = new ArrayList<>();
      access
          .types
          .variantsOf(symbol)
          .forEach((name, parts) -> variants.add(named(name).put("arguments", types(parts))));
      json.put("opaque", !access.isOpen(symbol)).put("variants", variants);
    }
    return json;
  }

  private static JsonObject type(Type type) {
    if (type instanceof Type.Variable variable) {
      return ofKind("variable").put("name", variable.name());
    } else if (type instanceof Type.Named named) {
      return ofKind("named")
          .put("name", named.symbol().qualifiedName())
          .put("arguments", types(named.arguments()));
    } else if (type instanceof Type.Arrow arrow) {
      return ofKind("function")
          .put("parameter", type(arrow.parameter()))
          .put("result", type(arrow.result()));
    } else if (type instanceof Type.RecordOf record) {
      JsonObject json = ofKind("record");
      record.base().ifPresent(base -> json.put("extends", type(base)));
      List<JsonObject> fields = new ArrayList<>();
      record.fields().forEach((name, field) -> fields.add(named(name).put("type", type(field))));
      return json.put("fields", fields);
    }
    return ofKind("tuple").put("items", types(type.children()));
  }

  private static List<JsonObject> types(List<Type> types) {
    return types.stream().map(TypeJson::type).toList();
  }

  private static JsonObject ofKind(String kind) {
    return new JsonObject().put("kind", kind);
  }

  private static JsonObject named(String name) {
    return new JsonObject().put("name", name);
  }
}
