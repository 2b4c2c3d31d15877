package dev.elmfix.generate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Components;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Describes a type as JSON. Each named type is defined once and referred to by name, so recursion
 * needs no special form.
 */
public final class TypeJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private TypeJson() {}

  public static String of(TypeQuery query) {
    Map<Symbol, List<Symbol>> mentions = query.mentions;
    Set<Symbol> recursive = new HashSet<>();
    Components.cyclic(mentions).forEach(recursive::addAll);
    ObjectNode root = NODES.objectNode().put("name", query.type.symbol().qualifiedName());
    root.set("type", type(query.type));
    ObjectNode definitions = root.putObject("definitions");
    for (Symbol symbol : mentions.keySet()) {
      definitions.set(
          symbol.qualifiedName(),
          definition(symbol, query.catalog.definition(symbol), recursive.contains(symbol)));
    }
    ArrayNode needs = root.putArray("mustSupply");
    for (Need need : FuzzPlan.of(query.catalog, query.type).needs) {
      needs.addObject().put("type", need.type()).put("advice", need.advice());
    }
    return write(root);
  }

  private static ObjectNode definition(
      Symbol symbol, TypeDefinition definition, boolean recursive) {
    ObjectNode node = NODES.objectNode();
    if (definition instanceof TypeDefinition.Unknown unknown) {
      return node.put("kind", "unknown").put("reason", unknown.reason());
    }
    node.put("kind", definition instanceof TypeDefinition.Alias ? "alias" : "custom")
        .put("source", symbol.home())
        .put("recursive", recursive);
    definition.parameters().forEach(node.putArray("parameters")::add);
    if (definition instanceof TypeDefinition.Alias alias) {
      node.set("type", type(alias.body()));
    } else if (definition instanceof TypeDefinition.Custom custom) {
      ArrayNode variants = node.put("opaque", !custom.isOpen()).putArray("variants");
      custom
          .variants()
          .forEach(
              (name, arguments) ->
                  variants.addObject().put("name", name).set("arguments", types(arguments)));
    }
    return node;
  }

  private static ObjectNode type(ElmType type) {
    ObjectNode node = NODES.objectNode();
    if (type instanceof ElmType.Variable variable) {
      node.put("kind", "variable").put("name", variable.name());
    } else if (type instanceof ElmType.Named named) {
      node.put("kind", "named").put("name", named.symbol().qualifiedName());
      node.set("arguments", types(named.arguments()));
    } else if (type instanceof ElmType.Arrow arrow) {
      node.put("kind", "function").set("parameter", type(arrow.parameter()));
      node.set("result", type(arrow.result()));
    } else if (type instanceof ElmType.RecordOf record) {
      node.put("kind", "record");
      record.base().ifPresent(base -> node.set("extends", type(base)));
      ArrayNode fields = node.putArray("fields");
      record
          .fields()
          .forEach((name, field) -> fields.addObject().put("name", name).set("type", type(field)));
    } else {
      node.put("kind", "tuple").set("items", types(type.children()));
    }
    return node;
  }

  private static ArrayNode types(List<ElmType> types) {
    return NODES.arrayNode().addAll(types.stream().map(TypeJson::type).toList());
  }

  private static String write(ObjectNode root) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
            .build();
    try {
      return new ObjectMapper(factory).writerWithDefaultPrettyPrinter().writeValueAsString(root)
          + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
