package dev.elmfix.semantic;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The top-level names that a module can see in one project, by the compiler's rules. */
final class Scope {
  private static final Symbol LIST = new Symbol(Symbol.Kind.TYPE, Symbol.CORE, "List", "List");

  private final ModuleInterface own;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, List<Source>> byQualifier = new HashMap<>();
  private final Map<String, List<Source>> byListedName = new HashMap<>();

  /** The imports with {@code (..)}, for everything or for the constructors of an unknown module. */
  private final List<Source> open = new ArrayList<>();

  /** One import. A default import has no {@code use}. */
  static final class Source {
    final int order;
    final Import line;
    final ModuleInterface module;
    final @Nullable ImportUse use;
    final Map<String, Exposing.Kind> listed = new HashMap<>();

    Source(int order, Import line, ModuleInterface module, @Nullable ImportUse use) {
      this.order = order;
      this.line = line;
      this.module = module;
      this.use = use;
    }

    boolean exposesEverything() {
      return line.exposing().isPresent() && line.exposing().get().isEverything();
    }
  }

  /**
   * The outcome of a look-up.
   *
   * @param sources the imports that give the name, or that may if it was not found
   * @param contested whether an earlier import has a type of this name, which a later one hides
   */
  record Found(List<Symbol> symbols, List<Source> sources, boolean contested, boolean guessed) {}

  /**
   * Builds a scope.
   *
   * @param imported what each default import and then each written one refers to
   */
  Scope(
      ModuleInterface own,
      List<Import> written,
      List<ModuleInterface> imported,
      List<ImportUse> uses) {
    this.own = own;
    int defaults = DefaultImports.LINES.size();
    for (int order = 0; order < imported.size(); order++) {
      add(
          order < defaults
              ? new Source(order, DefaultImports.LINES.get(order), imported.get(order), null)
              : new Source(
                  order,
                  written.get(order - defaults),
                  imported.get(order),
                  uses.get(order - defaults)));
    }
  }

  private void add(Source source) {
    sources.add(source);
    index(byQualifier, source.line.qualifier(), source);
    if (source.line.exposing().isEmpty()) {
      return;
    }
    boolean isOpen = source.exposesEverything();
    for (Exposing.Item item : source.line.exposing().get().items()) {
      String name = item.name().text();
      index(byListedName, name, source);
      if (source.listed.get(name) != Exposing.Kind.OPEN_TYPE) {
        source.listed.put(name, item.kind());
      }
      ModuleInterface.Type type = source.module.types().get(name);
      if (item.kind() == Exposing.Kind.OPEN_TYPE && type != null) {
        for (ModuleInterface.Variant variant : type.variants()) {
          index(byListedName, variant.name(), source);
        }
      }
      isOpen |=
          item.kind() == Exposing.Kind.OPEN_TYPE
              && (!source.module.isKnown() || (type != null && type.isBroken()));
    }
    if (isOpen) {
      open.add(source);
    }
  }

  private static void index(Map<String, List<Source>> index, String key, Source source) {
    List<Source> listed = index.get(key);
    if (listed == null) {
      listed = new ArrayList<>(1);
      index.put(key, listed);
    }
    if (listed.isEmpty() || listed.get(listed.size() - 1).order != source.order) {
      listed.add(source);
    }
  }

  List<Source> sources() {
    return sources;
  }

  ModuleInterface own() {
    return own;
  }

  Found find(Symbol.Kind kind, String qualifier, String name) {
    if (qualifier.isEmpty() && has(own, kind, name)) {
      return new Found(List.of(symbol(own, kind, name)), List.of(), false, false);
    }
    List<Source> candidates =
        qualifier.isEmpty() ? unqualified(name) : byQualifier.getOrDefault(qualifier, List.of());
    List<Source> giving = new ArrayList<>(1);
    boolean contested = false;
    for (Source source : candidates) {
      if (qualifier.isEmpty() ? exposes(source, kind, name) : has(source.module, kind, name)) {
        if (kind == Symbol.Kind.TYPE && qualifier.isEmpty() && source.listed.containsKey(name)) {
          // A type listed by name replaces all that came before.
          for (Source earlier : giving) {
            contested |= !earlier.module.name().equals(source.module.name());
          }
          giving.removeIf(
              earlier ->
                  earlier.use != null || !earlier.module.name().equals(source.module.name()));
        }
        giving.add(source);
      }
    }
    if (!giving.isEmpty()) {
      return new Found(symbols(giving, kind, name), giving, contested, false);
    }
    if (kind == Symbol.Kind.TYPE && qualifier.isEmpty() && name.equals("List")) {
      return new Found(List.of(LIST), List.of(), false, false);
    }
    return guess(kind, name, candidates, qualifier.isEmpty());
  }

  /** No known interface has the name, so it comes from one that is unknown or out of date. */
  private static Found guess(
      Symbol.Kind kind, String name, List<Source> candidates, boolean unqualified) {
    List<Source> possible = new ArrayList<>();
    List<Source> unknown = new ArrayList<>();
    for (Source source : candidates) {
      if (!unqualified
          || source.exposesEverything()
          || source.listed.containsKey(name)
          || kind == Symbol.Kind.CONSTRUCTOR) {
        possible.add(source);
        if (!source.module.isKnown()) {
          unknown.add(source);
        }
      }
    }
    return new Found(
        symbols(unknown, kind, name), unknown.isEmpty() ? possible : unknown, false, true);
  }

  private List<Source> unqualified(String name) {
    List<Source> listed = byListedName.get(name);
    if (listed == null) {
      return open;
    }
    List<Source> ordered = new ArrayList<>(listed.size() + open.size());
    int next = 0;
    for (Source source : listed) {
      for (; next < open.size() && open.get(next).order <= source.order; next++) {
        if (open.get(next).order < source.order) {
          ordered.add(open.get(next));
        }
      }
      ordered.add(source);
    }
    ordered.addAll(open.subList(next, open.size()));
    return ordered;
  }

  private static boolean exposes(Source source, Symbol.Kind kind, String name) {
    if (source.exposesEverything()) {
      return has(source.module, kind, name);
    }
    if (kind != Symbol.Kind.CONSTRUCTOR) {
      // Trust the list over an interface that may be out of date; a wrong entry is its own problem.
      return source.listed.containsKey(name);
    }
    ModuleInterface.Type type = source.module.constructors().get(name);
    Exposing.Kind entry = type == null ? null : source.listed.get(type.name());
    return type != null && entry != null && (type.isAlias() || entry == Exposing.Kind.OPEN_TYPE);
  }

  private static boolean has(ModuleInterface module, Symbol.Kind kind, String name) {
    return kind == Symbol.Kind.VALUE
        ? module.values().contains(name)
        : (kind == Symbol.Kind.TYPE ? module.types() : module.constructors()).containsKey(name);
  }

  private static List<Symbol> symbols(List<Source> sources, Symbol.Kind kind, String name) {
    List<Symbol> symbols = new ArrayList<>(1);
    for (Source source : sources) {
      Symbol symbol = symbol(source.module, kind, name);
      if (!symbols.contains(symbol)) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  private static Symbol symbol(ModuleInterface module, Symbol.Kind kind, String name) {
    return new Symbol(kind, module.home(), module.name(), name);
  }
}
