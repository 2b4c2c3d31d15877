package dev.elmfix.generate;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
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
  private final PackageTypes packageTypes;
  private final Map<Symbol, TypeDefinition> definitions = new HashMap<>();

  public TypeCatalog(Codebase codebase, Project project) {
    this.codebase = codebase;
    this.project = project;
    packageTypes = new PackageTypes(codebase.workspace().packages(), project);
  }

  public Project project() {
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
  public Optional<ElmType> typeOf(Symbol value) {
    return declaration(value).orElse(null) instanceof Declaration.Value declared
        ? declared.annotation().map(annotation -> resolve(moduleOf(value), annotation.type()))
        : Optional.empty();
  }

  /** The declaration of one of the project's own types or values. */
  public Optional<Declaration> declaration(Symbol symbol) {
    return codebase.module(symbol.home()).flatMap(module -> module.declaration(symbol.name()));
  }

  /** What a module of the project declares; nothing for a package. */
  public List<Declaration> declarationsIn(String home) {
    return codebase.module(home).map(module -> module.syntax().declarations()).orElse(List.of());
  }

  public ResolvedModule moduleOf(Symbol declared) {
    return codebase.module(declared.home()).orElseThrow();
  }

  public TypeDefinition definition(Symbol type) {
    return definitions.computeIfAbsent(
        type,
        key ->
            codebase.workspace().module(type.home()).isPresent()
                ? ownDefinition(type)
                : packageTypes.definition(type));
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

  /** The type that a text spells, if it is one. */
  public static Optional<TypeExpr> tryParse(String type) {
    try {
      return Optional.of(Parser.parseType(type));
    } catch (SyntaxException e) {
      return Optional.empty();
    }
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

  public static ElmType resolve(TypeExpr written, Function<Name, Symbol> meaning) {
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

  private static List<String> texts(List<Identifier> names) {
    return names.stream().map(Identifier::text).toList();
  }
}
