package dev.elmfix.types.api;

import static java.util.stream.Collectors.joining;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypePrinter;
import dev.elmfix.types.TypeReader;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One thing that an exposed module exposes, as its documentation would show it.
 *
 * @param parameters those of a type or an alias
 * @param types a value's type or an alias's body under the empty name, or the arguments of each
 *     exposed variant under its name
 * @param fixity an operator's associativity and precedence
 */
public record ApiItem(
    Kind kind, String name, List<String> parameters, Map<String, List<Type>> types, String fixity) {
  /** An item that becomes another kind of thing is removed, and another added. */
  public enum Kind {
    TYPE,
    ALIAS,
    OPERATOR,
    VALUE
  }

  /** What a module exposes, in source order. */
  static List<ApiItem> exposedBy(TypedModule module) {
    ModuleInterface exposed = module.resolved().module().exposed();
    List<ApiItem> items = new ArrayList<>();
    for (Declaration declaration : module.resolved().syntax().declarations()) {
      String name = declaration.name().text();
      if (exposed.values().contains(name) || exposed.types().containsKey(name)) {
        items.add(of(module, declaration));
      }
    }
    return items;
  }

  private static ApiItem of(TypedModule module, Declaration declaration) {
    ResolvedModule resolved = module.resolved();
    String name = declaration.name().text();
    if (declaration instanceof Declaration.CustomType type) {
      Map<String, List<Type>> variants = new LinkedHashMap<>();
      for (Declaration.Variant variant : type.variants()) {
        ModuleInterface.Type owner =
            resolved.module().exposed().constructors().get(variant.name().text());
        if (owner != null && owner.name().equals(name)) {
          variants.put(
              variant.name().text(),
              variant.arguments().stream().map(one -> TypeReader.byName(resolved, one)).toList());
        }
      }
      return new ApiItem(Kind.TYPE, name, texts(type.parameters()), variants, "");
    } else if (declaration instanceof Declaration.Alias alias) {
      Type body = TypeReader.byName(resolved, alias.type());
      return new ApiItem(Kind.ALIAS, name, texts(alias.parameters()), only(body), "");
    } else if (declaration instanceof Declaration.Infix infix) {
      Type type =
          resolved
              .declaration(infix.function().text())
              .map(function -> signature(module, function))
              .orElse(Type.Unknown.TYPE);
      String[] words = resolved.text().slice(infix).split("[\\s(]+", -1);
      return new ApiItem(Kind.OPERATOR, name, List.of(), only(type), words[1] + " " + words[2]);
    }
    return new ApiItem(Kind.VALUE, name, List.of(), only(signature(module, declaration)), "");
  }

  /** A value needs an annotation to be published. Until it has one, its inferred type stands in. */
  private static Type signature(TypedModule module, Declaration declaration) {
    return declaration instanceof Declaration.Value value && value.annotation().isPresent()
        ? TypeReader.byName(module.resolved(), value.annotation().get().type())
        : module.signatureOf(Symbol.of(module.resolved().module(), declaration));
  }

  private static Map<String, List<Type>> only(Type type) {
    return Map.of("", List.of(type));
  }

  private static List<String> texts(List<Identifier> names) {
    return names.stream().map(Identifier::text).toList();
  }

  boolean hasUnknownPart() {
    return types.values().stream().flatMap(List::stream).anyMatch(Type::hasUnknownPart);
  }

  /** Its declaration on one line, without a body. */
  String print(Function<Symbol, String> spelling) {
    String head = String.join(" ", Lists.concat(List.of(name), parameters));
    if (kind == Kind.TYPE) {
      List<String> variants = new ArrayList<>();
      types.forEach(
          (variant, arguments) ->
              variants.add(
                  variant
                      + arguments.stream()
                          .map(argument -> " " + TypePrinter.printArgument(argument, spelling))
                          .collect(joining())));
      return "type " + head + (variants.isEmpty() ? "" : " = " + String.join(" | ", variants));
    }
    String type = TypePrinter.print(types.values().iterator().next().get(0), spelling);
    return switch (kind) {
      case ALIAS -> "type alias " + head + " = " + type;
      case OPERATOR -> "(" + name + ") : " + type + " -- infix " + fixity;
      default -> name + " : " + type;
    };
  }
}
