package dev.elmfix.project;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What other modules can see of a module. */
public final class ModuleInterface {
  private final String home;
  private final String name;
  private final boolean known;
  private final Set<String> values;
  private final Map<String, Type> types;
  private final Map<String, Type> constructors = new HashMap<>();

  /**
   * A type. An alias of a closed record has one variant, of its own name.
   *
   * @param variants the visible constructors; none if the type is opaque
   * @param isBroken whether it is half typed, so that it may have other variants and arguments
   */
  public record Type(String name, boolean isAlias, List<Variant> variants, boolean isBroken) {
    public Type(String name, boolean isAlias, List<Variant> variants) {
      this(name, isAlias, variants, false);
    }

    static Type of(Declaration.CustomType type, boolean open) {
      List<Variant> variants = new ArrayList<>();
      for (Declaration.Variant variant : type.variants()) {
        variants.add(new Variant(variant.name().text(), variant.arguments().size()));
      }
      return new Type(type.name().text(), false, open ? variants : List.of());
    }

    public static Type ofAlias(String name, TypeExpr body) {
      return new Type(
          name,
          true,
          body.bare() instanceof TypeExpr.RecordOf record && record.base().isEmpty()
              ? List.of(new Variant(name, record.fields().size()))
              : List.of());
    }
  }

  /** A constructor and how many arguments it takes. */
  public record Variant(String name, int arity) {}

  public ModuleInterface(
      String home, String name, boolean known, Set<String> values, Map<String, Type> types) {
    this.home = home;
    this.name = name;
    this.known = known;
    this.values = values;
    this.types = types;
    for (Type type : types.values()) {
      for (Variant variant : type.variants()) {
        constructors.put(variant.name(), type);
      }
    }
  }

  /** A module that may expose anything: it did not parse, or its package is unknown. */
  public static ModuleInterface unknown(String home, String name) {
    return new ModuleInterface(home, name, false, Set.of(), Map.of());
  }

  /** What a module exposes or, with {@code inside}, all that it declares. */
  static ModuleInterface of(String path, String name, SyntaxTree syntax, boolean inside) {
    List<Exposing.Item> items =
        inside || syntax.header().isEmpty() ? List.of() : syntax.header().get().exposing().items();
    Map<String, Exposing.Kind> listed = new HashMap<>();
    for (Exposing.Item item : items) {
      listed.put(item.name().text(), item.kind());
    }
    Set<String> values = new HashSet<>();
    Map<String, Type> types = new HashMap<>();
    for (Declaration declaration : syntax.declarations()) {
      String declared = declaration.name().text();
      Exposing.Kind kind = items.isEmpty() ? Exposing.Kind.OPEN_TYPE : listed.get(declared);
      if (kind == null) {
        continue;
      }
      if (declaration instanceof Declaration.CustomType type) {
        types.put(declared, Type.of(type, kind == Exposing.Kind.OPEN_TYPE));
      } else if (declaration instanceof Declaration.Alias alias) {
        types.put(declared, Type.ofAlias(declared, alias.type()));
      } else {
        values.add(declared);
      }
      if (syntax.isBrokenAt(declaration.name().span())) {
        types.computeIfPresent(
            declared, (key, type) -> new Type(key, type.isAlias(), type.variants(), true));
      }
    }
    return new ModuleInterface(path, name, true, values, types);
  }

  /** The path of a project's module, a package's name, or the empty string if neither is known. */
  public String home() {
    return home;
  }

  public String name() {
    return name;
  }

  public boolean isKnown() {
    return known;
  }

  /** The values and operators. */
  public Set<String> values() {
    return values;
  }

  public Map<String, Type> types() {
    return types;
  }

  /** The type of each visible constructor. */
  public Map<String, Type> constructors() {
    return constructors;
  }

  /** Whether importers of the two resolve alike. */
  public boolean isSameAs(ModuleInterface other) {
    if (this == other) {
      return true;
    }
    if (!home.equals(other.home)
        || !name.equals(other.name)
        || known != other.known
        || !values.equals(other.values)
        || types.size() != other.types.size()) {
      return false;
    }
    for (Type type : types.values()) {
      Type twin = other.types.get(type.name());
      if (twin == null
          || twin.isAlias() != type.isAlias()
          || twin.isBroken() != type.isBroken()
          || twin.variants().size() != type.variants().size()) {
        return false;
      }
      for (int index = 0; index < type.variants().size(); index++) {
        Variant variant = type.variants().get(index);
        if (!variant.name().equals(twin.variants().get(index).name())
            || variant.arity() != twin.variants().get(index).arity()) {
          return false;
        }
      }
    }
    return true;
  }
}
