package dev.elmfix.project.packages;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.ModuleInterface.Variant;
import dev.elmfix.support.Json;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One module of a package, as its docs.json describes it. Types name modules in full. */
public final class PackageModule {
  private final String packageName;
  private final Json docs;
  private final Supplier<List<Json>> commentedModules;
  private @Nullable ModuleInterface exposed;

  PackageModule(String packageName, Json docs, Supplier<List<Json>> commentedModules) {
    this.commentedModules = commentedModules;
    this.packageName = packageName;
    this.docs = docs;
  }

  public String packageName() {
    return packageName;
  }

  /**
   * The entry in docs.json, with {@code unions}, {@code aliases}, {@code values} and {@code
   * binops}. It may lack the comments.
   */
  public Json docs() {
    return docs;
  }

  /** The entry with its comments, which are read when first asked for. */
  public Json commentedDocs() {
    return commentedModules.get().stream()
        .filter(module -> module.string("name").equals(docs.string("name")))
        .findFirst()
        .orElse(docs);
  }

  /** Made on first use, since a project imports few of its packages' modules. */
  public synchronized ModuleInterface exposed() {
    if (exposed == null) {
      exposed = read();
    }
    return exposed;
  }

  /** The variants of a custom type in docs.json, each with the types of its arguments. */
  public static Map<String, List<String>> variantsOf(Json union) {
    Map<String, List<String>> variants = new LinkedHashMap<>();
    for (Json variant : union.items("cases")) {
      if (variant.items().size() == 2 && variant.items().get(0) instanceof Json.Text tag) {
        variants.put(tag.value(), variant.items().get(1).strings());
      }
    }
    return variants;
  }

  private ModuleInterface read() {
    Set<String> values = new HashSet<>();
    for (String kind : List.of("values", "binops")) {
      for (Json value : docs.items(kind)) {
        values.add(value.string("name"));
      }
    }
    Map<String, ModuleInterface.Type> types = new HashMap<>();
    for (Json union : docs.items("unions")) {
      List<Variant> variants = new ArrayList<>();
      variantsOf(union).forEach((name, parts) -> variants.add(new Variant(name, parts.size())));
      types.put(
          union.string("name"), new ModuleInterface.Type(union.string("name"), false, variants));
    }
    try {
      for (Json alias : docs.items("aliases")) {
        types.put(
            alias.string("name"),
            ModuleInterface.Type.ofAlias(
                alias.string("name"), Parser.parseType(alias.string("type"))));
      }
    } catch (SyntaxException e) {
      return ModuleInterface.unknown(packageName, docs.string("name"));
    }
    return new ModuleInterface(packageName, docs.string("name"), true, values, types);
  }
}
