package dev.elmfix.generate.fuzzers;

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
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** A type that the user named, and the project in which it is looked at. */
public final class TypeQuery {
  final TypeAccess access;
  final Type.Named type;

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
    access = new TypeAccess(codebase, project);
    Function<Name, Symbol> meaning =
        name -> name.equals(parsed.name()) ? symbol : find(name, List.of(project));
    if (parsed.arguments().isEmpty()) {
      TypeDefinition definition = access.definition(symbol);
      type =
          new Type.Named(
              definition, definition.parameters().stream().<Type>map(Type.Variable::new).toList());
    } else {
      parsed.walk(part -> checkArguments(part, meaning));
      type = (Type.Named) access.types.read(parsed, meaning);
    }
    follow();
    refuseEndlessAliases();
  }

  private void follow() {
    Reachable.from(
        symbolsIn(List.of(type)),
        symbol -> mentions.computeIfAbsent(symbol, key -> symbolsIn(contentsOf(key))));
  }

  private List<Type> contentsOf(Symbol symbol) {
    List<Type> contents = access.contents(symbol);
    if (contents.stream().anyMatch(Type::hasUnknownPart)) {
      throw new InputException(
          "The definition of `%s` in %s is not valid Elm. Check the number of each type's arguments."
              .formatted(symbol, symbol.home()));
    }
    return contents;
  }

  private List<Symbol> symbolsIn(List<Type> types) {
    List<Symbol> symbols = new ArrayList<>();
    for (Type whole : types) {
      for (Type part : whole.parts()) {
        if (part instanceof Type.Named named && StockFuzzer.of(part, access).isEmpty()) {
          symbols.add(named.symbol());
        }
      }
    }
    return symbols;
  }

  private void refuseEndlessAliases() {
    Map<Symbol, List<Symbol>> aliases = new LinkedHashMap<>(mentions);
    aliases.keySet().removeIf(name -> !(access.definition(name) instanceof TypeDefinition.Alias));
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

  private void checkArguments(TypeExpr part, Function<Name, Symbol> meaning) {
    if (part instanceof TypeExpr.Named named) {
      Symbol symbol = meaning.apply(named.name());
      int expected = access.definition(symbol).parameters().size();
      if (named.arguments().size() != expected) {
        throw new InputException(
            "`%s` takes %s, not %s."
                .formatted(symbol, Words.count(expected, "argument"), named.arguments().size()));
      }
    }
  }

  private static TypeExpr.Named parse(String written) {
    try {
      if (Parser.parseType(written).bare() instanceof TypeExpr.Named named) {
        return named;
      }
    } catch (SyntaxException e) {
      // The advice below fits this too.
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
    types.add(CoreTypes.LIST.symbol());
    return types;
  }
}
