package dev.elmfix.generate.fuzzers;

import dev.elmfix.generate.BuiltIn;
import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.generate.TypeDefinition;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Components;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Reachable;
import dev.elmfix.support.Spelling;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A type that the user named, and the project in which it is looked at. */
public final class TypeQuery {
  final TypeCatalog catalog;
  final ElmType.Named type;

  /** The types that it leads to, nearest first, each with those that it mentions. */
  final Map<Symbol, List<Symbol>> mentions = new LinkedHashMap<>();

  /**
   * Finds a type.
   *
   * @param written such as {@code Route.Route} or {@code Tree.Tree Int}; a type of the project
   *     needs its module only if others have its name
   */
  public TypeQuery(Codebase codebase, String written) {
    TypeExpr.Named parsed = parse(written);
    List<Project> projects = new ArrayList<>(codebase.workspace().projects());
    projects.removeIf(project -> !project.isInScope());
    projects.sort(Comparator.comparingInt(project -> project.elmJson().directory().length()));
    Symbol symbol = find(parsed.name(), projects);
    Project project =
        projects.stream()
            .filter(candidate -> visibleTypes(candidate).contains(symbol))
            .min(Comparator.comparing(candidate -> !holds(candidate, symbol)))
            .orElseThrow();
    catalog = new TypeCatalog(codebase, project);
    List<ElmType> arguments = new ArrayList<>();
    for (TypeExpr argument : parsed.arguments()) {
      arguments.add(TypeCatalog.resolve(argument, name -> find(name, List.of(project))));
    }
    if (arguments.isEmpty()) {
      parametersOf(symbol).forEach(name -> arguments.add(new ElmType.Variable(name)));
    }
    type = new ElmType.Named(symbol, arguments);
    type.parts().forEach(this::checkArguments);
    follow();
    refuseEndlessAliases();
  }

  private void follow() {
    Reachable.from(
        symbolsIn(List.of(type)),
        symbol ->
            mentions.computeIfAbsent(symbol, key -> symbolsIn(catalog.definition(key).contents())));
  }

  private List<Symbol> symbolsIn(List<ElmType> types) {
    List<Symbol> symbols = new ArrayList<>();
    for (ElmType whole : types) {
      for (ElmType part : whole.parts()) {
        if (part instanceof ElmType.Named named && BuiltIn.of(part, catalog).isEmpty()) {
          symbols.add(named.symbol());
        }
      }
    }
    return symbols;
  }

  private void refuseEndlessAliases() {
    Map<Symbol, List<Symbol>> aliases = new LinkedHashMap<>(mentions);
    aliases.keySet().removeIf(name -> !(catalog.definition(name) instanceof TypeDefinition.Alias));
    List<List<Symbol>> cycles = Components.cyclic(aliases);
    if (!cycles.isEmpty()) {
      Symbol alias = cycles.get(0).get(0);
      throw new InputException(
          "The alias `%s` in %s contains itself, which Elm refuses. Make it a custom type."
              .formatted(alias, alias.home()));
    }
  }

  private static boolean holds(Project project, Symbol symbol) {
    return TreePaths.isWithin(symbol.home(), project.elmJson().directory());
  }

  private List<String> parametersOf(Symbol symbol) {
    return symbol.isCore("List", "List") ? List.of("a") : catalog.definition(symbol).parameters();
  }

  private void checkArguments(ElmType part) {
    if (part instanceof ElmType.Named named
        && named.arguments().size() != parametersOf(named.symbol()).size()) {
      throw new InputException(
          "`%s` takes %s, not %s."
              .formatted(
                  named.symbol(),
                  Words.count(parametersOf(named.symbol()).size(), "argument"),
                  named.arguments().size()));
    }
  }

  private static TypeExpr.Named parse(String written) {
    if (TypeCatalog.tryParse(written).map(TypeExpr::bare).orElse(null)
        instanceof TypeExpr.Named named) {
      return named;
    }
    throw new InputException(
        "`" + written + "` does not name a type. Give its module and name, such as `Route.Route`.");
  }

  private static Symbol find(Name name, List<Project> projects) {
    Set<Symbol> all = new LinkedHashSet<>();
    for (Project project : projects) {
      project.modulesNamed(name.qualifier()).forEach(TypeQuery::requireSyntax);
      all.addAll(visibleTypes(project));
    }
    List<Symbol> matches =
        all.stream()
            .filter(type -> type.name().equals(name.text()))
            .filter(type -> !name.isQualified() || type.module().equals(name.qualifier()))
            .toList();
    if (matches.isEmpty()) {
      throw new InputException(
          "There is no type `"
              + name.written()
              + "`."
              + Spelling.suggestion(name.written(), all.stream().map(Symbol::toString).toList()));
    }
    List<Symbol> own = matches.stream().filter(Symbol::isOwn).toList();
    List<Symbol> best = own.isEmpty() ? matches : own;
    if (best.size() > 1) {
      throw new InputException(
          "`"
              + name.written()
              + "` is defined in "
              + Words.names(best.stream().map(Symbol::home).toList(), 4)
              + (name.isQualified()
                  ? ". Choose a project with --path."
                  : ". Put the module's name before it."));
    }
    return best.get(0);
  }

  static void requireSyntax(ElmModule module) {
    ElmModule.Fault fault = module.fault().orElse(null);
    if (fault != null) {
      int line = module.text().line(fault.offset());
      throw new InputException(module.path() + ":" + line + " does not parse. " + fault.message());
    }
  }

  private static Set<Symbol> visibleTypes(Project project) {
    List<ModuleInterface> modules = new ArrayList<>();
    project.modules().forEach(module -> modules.add(module.declared()));
    project.packageModules().values().forEach(module -> modules.add(module.exposed()));
    Set<Symbol> types = new LinkedHashSet<>();
    for (ModuleInterface module : modules) {
      for (String name : new TreeSet<>(module.types().keySet())) {
        types.add(new Symbol(Symbol.Kind.TYPE, module.home(), module.name(), name));
      }
    }
    types.add(ElmType.Named.core("List", "List").symbol());
    return types;
  }
}
