package dev.elmfix.edit;

import dev.elmfix.match.Term;
import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Spells names so that they mean the right thing at one place, and adds the imports they need. */
public final class Names {
  private static final Function<ResolvedModule, Map<String, List<Local>>> LOCALS =
      Names::localsByName;

  /** Knows which imports a module may be given. */
  public interface Importer {
    /** Allows no module beyond the default imports. */
    Importer DEFAULTS_ONLY =
        (home, name) -> {
          if (!DefaultImports.has(home)) {
            throw new UnwritableException("`" + home + "` is not imported.", true);
          }
        };

    /** Throws an {@link UnwritableException} unless a name can be had by importing its module. */
    void require(String home, String name);
  }

  private final ResolvedModule module;
  private final Span site;
  private final NewImports added = new NewImports();
  private final Map<Term, String> variables = new HashMap<>();
  private final Map<String, Symbol> exposedTypes = new HashMap<>();

  /** Prepares for code that takes the place of a span. */
  public Names(ResolvedModule module, Span site) {
    this.module = module;
    this.site = site;
  }

  /** A variable's name that shadows nothing, and is another on each call: `x`, `x2` and so on. */
  public String newVariable(String wanted) {
    return variable(Term.fresh(wanted, Term.Notation.FORWARD));
  }

  String variable(Term fresh) {
    String name = variables.get(fresh);
    for (int number = 1; name == null; number++) {
      String candidate = number == 1 ? fresh.text : fresh.text + number;
      if (!isLocal(candidate)
          && !variables.containsValue(candidate)
          && module.lookUp(Symbol.Kind.VALUE, "", candidate).isEmpty()) {
        name = candidate;
        variables.put(fresh, name);
      }
    }
    return name;
  }

  /** How the module's present imports spell a value or constructor of the module {@code home}. */
  public Optional<String> find(String home, String name) {
    return module
        .spellings(kindOf(name), home, name)
        .filter(spelling -> !isLocal(spelling))
        .findFirst();
  }

  /** The same, but it adds an import if need be, or throws an {@link UnwritableException}. */
  public String spell(String home, String name, Importer importer) {
    return find(home, name).orElseGet(() -> newQualifier(home, name, importer) + "." + name);
  }

  /**
   * Spells a type as the module mostly does, or adds an import. Throws an {@link
   * UnwritableException} if {@link ProjectImporter#canImport} is needed and does not hold.
   */
  public String spellType(Symbol type, ProjectImporter importer) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    module.spelling(type).ifPresent(shortest -> counts.put(shortest, 0));
    if (!counts.isEmpty()) {
      module.usesOf(type).forEach(use -> counts.merge(use.name().written(), 1, Integer::sum));
      return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    } else if (!importer.canImport(type)) {
      throw new UnwritableException("`" + type + "` cannot be imported here.", false);
    }
    added.avoid(DefaultImports.LINES);
    added.avoid(module.syntax().imports());
    String qualifier = added.add(type.module());
    // Elm programmers write `Dict`, not `Dict.Dict`.
    if (("." + qualifier).endsWith("." + type.name())
        && isFreeForType(type.name())
        && exposedTypes.computeIfAbsent(type.name(), name -> type).equals(type)) {
      added.expose(type.module(), type.name());
      return type.name();
    }
    return qualifier + "." + type.name();
  }

  /** Exposing an alias of a record brings its constructor too. */
  private boolean isFreeForType(String name) {
    return module.lookUp(Symbol.Kind.TYPE, "", name).isEmpty()
        && module.lookUp(Symbol.Kind.CONSTRUCTOR, "", name).isEmpty()
        && module.uses().keySet().stream().noneMatch(used -> used.name().equals(name));
  }

  /** Spells a term's name, with the qualifier that the replaced code used if that serves. */
  String spell(Term global, String oldQualifier, Importer importer) {
    String name = global.bareName();
    if (global.isOperator()) {
      if (module.lookUp(Symbol.Kind.VALUE, "", name).isEmpty()) {
        throw new UnwritableException("This module does not import `(" + name + ")`.", true);
      }
      return name;
    }
    return !oldQualifier.isEmpty()
            && !global.isConstructor()
            && means(oldQualifier, global.moduleName(), name)
        ? oldQualifier + "." + name
        : spell(global.moduleName(), name, importer);
  }

  /** The edits that add the imports which the spelled names need. */
  public List<Edit> imports() {
    return added.edits(module);
  }

  private String newQualifier(String home, String name, Importer importer) {
    for (Import line : module.syntax().imports()) {
      if (line.module().text().equals(home)) {
        // A second import would not help: elm-format merges the two.
        requireExposed(module.targetsOf(line), home, name);
        throw new UnwritableException(
            "Here `" + line.qualifier() + "." + name + "` could mean two things.", false);
      }
    }
    if (home.equals(module.module().name())) {
      requireExposed(List.of(module.module().declared()), home, name);
      throw new UnwritableException("A local name hides `" + name + "` here.", false);
    }
    importer.require(home, name);
    added.avoid(DefaultImports.LINES);
    added.avoid(module.syntax().imports());
    return added.add(home);
  }

  static void requireExposed(List<ModuleInterface> modules, String home, String name) {
    for (ModuleInterface candidate : modules) {
      if (!candidate.values().contains(name) && !candidate.constructors().containsKey(name)) {
        throw new UnwritableException(
            "`" + home + "` is not known to expose `" + name + "`.", true);
      }
    }
  }

  private boolean means(String qualifier, String home, String name) {
    Symbol symbol = module.lookUp(kindOf(name), qualifier, name).orElse(null);
    return symbol != null && symbol.module().equals(home);
  }

  private static Symbol.Kind kindOf(String name) {
    return Character.isUpperCase(name.codePointAt(0)) ? Symbol.Kind.CONSTRUCTOR : Symbol.Kind.VALUE;
  }

  private boolean isLocal(String name) {
    for (Local local : module.cached(LOCALS).getOrDefault(name, List.of())) {
      if (local.scope().start() < site.end() && site.start() < local.scope().end()) {
        return true;
      }
    }
    return false;
  }

  private static Map<String, List<Local>> localsByName(ResolvedModule module) {
    return Lists.groupBy(
        module.localsIn(new Span(0, Integer.MAX_VALUE)), local -> local.name().text());
  }
}
