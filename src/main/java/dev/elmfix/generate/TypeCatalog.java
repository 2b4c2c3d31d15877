package dev.elmfix.generate;

import dev.elmfix.project.Dependency;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.PackageModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The types that one project can see: its own and its packages'. For one thread. */
public final class TypeCatalog {
  private static final int MOST_ALIASES = 1_000;

  private final Codebase codebase;
  private final Project project;
  private final Map<Symbol, TypeDefinition> definitions = new HashMap<>();

  public TypeCatalog(Codebase codebase, Project project) {
    this.codebase = codebase;
    this.project = project;
  }

  Project project() {
    return project;
  }

  /** A type as written in one of the project's modules. */
  public ElmType resolve(ResolvedModule module, TypeExpr type) {
    return resolve(type, name -> meaning(module, name));
  }

  /** A type without the aliases around it; a record has the fields of what it extends too. */
  public ElmType expand(ElmType type) {
    return expand(type, new ArrayList<>());
  }

  /**
   * Expands a type.
   *
   * @param passed is given the aliases on the way
   */
  public ElmType expand(ElmType type, List<Symbol> passed) {
    ElmType current = type;
    // Elm refuses an alias that contains itself, but the code here has not been compiled.
    while (passed.size() < MOST_ALIASES
        && current instanceof ElmType.Named named
        && definition(named.symbol()) instanceof TypeDefinition.Alias alias) {
      passed.add(named.symbol());
      current = alias.body().with(alias.bind(named));
    }
    if (current instanceof ElmType.RecordOf record
        && record.base().isPresent()
        && expand(record.base().get(), passed) instanceof ElmType.RecordOf inner) {
      Map<String, ElmType> fields = new LinkedHashMap<>(inner.fields());
      fields.putAll(record.fields());
      return new ElmType.RecordOf(inner.base(), fields);
    }
    return current;
  }

  /** The annotated type of a top-level value. */
  Optional<ElmType> typeOf(Symbol value) {
    return declaration(value).orElse(null) instanceof Declaration.Value declared
        ? declared.annotation().map(annotation -> resolve(moduleOf(value), annotation.type()))
        : Optional.empty();
  }

  /** The declaration of one of the project's own types or values. */
  Optional<Declaration> declaration(Symbol symbol) {
    return codebase.module(symbol.home()).flatMap(module -> module.declaration(symbol.name()));
  }

  /** What a module of the project declares; nothing for a package. */
  List<Declaration> declarationsIn(String home) {
    return codebase.module(home).map(module -> module.syntax().declarations()).orElse(List.of());
  }

  ResolvedModule moduleOf(Symbol declared) {
    return codebase.module(declared.home()).orElseThrow();
  }

  TypeDefinition definition(Symbol type) {
    return definitions.computeIfAbsent(
        type,
        key ->
            codebase.workspace().module(type.home()).isPresent()
                ? ownDefinition(type)
                : packageDefinition(type));
  }

  private TypeDefinition ownDefinition(Symbol type) {
    if (codebase.module(type.home()).isEmpty()) {
      return new TypeDefinition.Unknown(true, type.home() + " does not parse");
    }
    ResolvedModule module = moduleOf(type);
    ModuleInterface.Type exposed = module.module().exposed().types().get(type.name());
    Declaration declaration = declaration(type).orElse(null);
    if (declaration instanceof Declaration.Alias alias) {
      return new TypeDefinition.Alias(
          texts(alias.parameters()), exposed != null, resolve(module, alias.type()));
    } else if (declaration instanceof Declaration.CustomType custom) {
      Map<String, List<ElmType>> variants = new LinkedHashMap<>();
      for (Declaration.Variant variant : custom.variants()) {
        variants.put(
            variant.name().text(),
            variant.arguments().stream().map(argument -> resolve(module, argument)).toList());
      }
      return new TypeDefinition.Custom(
          texts(custom.parameters()),
          exposed != null,
          variants,
          exposed != null && !exposed.variants().isEmpty());
    }
    return new TypeDefinition.Unknown(false, type.home() + " neither defines nor imports it");
  }

  private TypeDefinition packageDefinition(Symbol type) {
    if (type.home().isEmpty()) {
      return new TypeDefinition.Unknown(true, "the interface of its package is not at hand");
    }
    Optional<PackageModule> module = packageModule(type.home(), type.module());
    if (module.isEmpty()) {
      return new TypeDefinition.Unknown(false, "its package does not expose it");
    }
    boolean isImportable = project.outline().dependsOn(type.home());
    Function<String, ElmType> read = text -> resolveDocumented(text, type.home());
    for (Json alias : module.get().docs().items("aliases")) {
      if (alias.string("name").equals(type.name())) {
        return new TypeDefinition.Alias(
            parameters(alias), isImportable, read.apply(alias.string("type")));
      }
    }
    for (Json union : module.get().docs().items("unions")) {
      if (union.string("name").equals(type.name())) {
        Map<String, List<ElmType>> variants = new LinkedHashMap<>();
        for (Json variant : union.items("cases")) {
          if (variant.items().size() == 2 && variant.items().get(0) instanceof Json.Text tag) {
            variants.put(tag.value(), variant.items().get(1).strings().stream().map(read).toList());
          }
        }
        return new TypeDefinition.Custom(
            parameters(union), isImportable, variants, isImportable && !variants.isEmpty());
      }
    }
    return new TypeDefinition.Unknown(false, "its package does not expose it");
  }

  /** A type in a docs.json, unless the file is damaged. */
  static Optional<TypeExpr> parseDocumented(String type) {
    try {
      return Optional.of(Parser.parseType(type));
    } catch (SyntaxException e) {
      return Optional.empty();
    }
  }

  private ElmType resolveDocumented(String text, String packageName) {
    return resolve(
        parseDocumented(text)
            .orElseThrow(
                () -> new InputException("The docs.json of `" + packageName + "` is damaged.")),
        name ->
            new Symbol(
                Symbol.Kind.TYPE,
                packageWith(name.qualifier(), packageName),
                name.qualifier(),
                name.text()));
  }

  /** A module that no package exposes is a private one of the package that mentions it. */
  private String packageWith(String module, String mentioner) {
    if (packageModule(mentioner, module).isPresent()) {
      return mentioner;
    }
    PackageModule direct = project.packageModules().get(module);
    return direct != null
        ? direct.packageName()
        : project.outline().dependencies().stream()
            .map(Dependency::name)
            .filter(name -> packageModule(name, module).isPresent())
            .findFirst()
            .orElse(mentioner);
  }

  private Optional<PackageModule> packageModule(String packageName, String module) {
    return project.outline().dependencies().stream()
        .filter(dependency -> dependency.name().equals(packageName))
        .findFirst()
        .flatMap(codebase.workspace().packages()::modules)
        .map(modules -> modules.get(module));
  }

  /** In a module that projects share, a name may mean something else in each. */
  private Symbol meaning(ResolvedModule module, Name name) {
    List<Symbol> candidates = module.candidates(name);
    for (Symbol candidate : candidates) {
      if (candidates.size() == 1
          || project
              .imported(module.module(), candidate.module())
              .home()
              .equals(candidate.home())) {
        return candidate;
      }
    }
    return Symbol.of(module.module(), Symbol.Kind.TYPE, name.written());
  }

  static ElmType resolve(TypeExpr written, Function<Name, Symbol> meaning) {
    TypeExpr type = written.bare();
    List<ElmType> children = new ArrayList<>();
    type.children().forEach(child -> children.add(resolve(child, meaning)));
    if (type instanceof TypeExpr.Variable variable) {
      return new ElmType.Variable(variable.name().text());
    } else if (type instanceof TypeExpr.Named named) {
      return new ElmType.Named(meaning.apply(named.name()), children);
    } else if (type instanceof TypeExpr.Arrow) {
      return new ElmType.Arrow(children.get(0), children.get(1));
    } else if (type instanceof TypeExpr.RecordOf record) {
      Map<String, ElmType> fields = new LinkedHashMap<>();
      for (int index = 0; index < children.size(); index++) {
        fields.put(record.fields().get(index).name().text(), children.get(index));
      }
      return new ElmType.RecordOf(
          record.base().map(base -> new ElmType.Variable(base.text())), fields);
    }
    return new ElmType.Tuple(children);
  }

  private static List<String> parameters(Json documented) {
    return documented.get("args").map(Json::strings).orElse(List.of());
  }

  private static List<String> texts(List<Identifier> names) {
    return names.stream().map(Identifier::text).toList();
  }
}
