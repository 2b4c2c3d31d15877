package dev.elmfix.semantic;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.BrokenText;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A module with every name bound. It depends only on its own text and on the interfaces that it
 * imports, so base, head and rounds of fixes share it, and all that is {@link #cached} on it.
 *
 * <p>A file that several projects list is resolved in each; a name has a {@link #symbol} only if
 * they agree, and counts as a use of whatever it means in any of them.
 */
public final class ResolvedModule {
  private static final Function<ResolvedModule, Map<String, Declaration>> BY_NAME =
      ResolvedModule::declarationsByName;

  private final ElmModule module;
  private final SyntaxTree syntax;
  private final List<List<ModuleInterface>> views;
  private final List<Scope> scopes = new ArrayList<>(1);
  private final List<ImportUse> importUses = new ArrayList<>();
  private final @Nullable Binding[] bindings;
  private final Globals globals;
  private final List<Local> locals;
  private final List<Identifier> localNames = new ArrayList<>();
  private final List<Problem> problems;
  private final Set<Symbol> inBrokenText = new HashSet<>();
  private final Map<Object, Object> cache = new ConcurrentHashMap<>();

  /**
   * Resolves a module.
   *
   * @param views for each distinct project, what the default and the written imports refer to
   */
  ResolvedModule(ElmModule module, List<List<ModuleInterface>> views) {
    this(module, views, module.declared(), module.syntax().orElseThrow());
  }

  private ResolvedModule(
      ElmModule module, List<List<ModuleInterface>> views, ModuleInterface own, SyntaxTree syntax) {
    this.module = module;
    this.views = views;
    this.syntax = syntax;
    List<Import> imports = module.syntax().orElseThrow().imports();
    for (int index = 0; index < imports.size(); index++) {
      importUses.add(new ImportUse());
    }
    for (List<ModuleInterface> view : views) {
      scopes.add(new Scope(own, imports, view, importUses));
    }
    Resolver resolver = new Resolver(syntax, scopes);
    for (Declaration declaration : syntax.declarations()) {
      if (syntax.isBrokenAt(declaration.span())) {
        inBrokenText.addAll(Symbol.allOf(module, declaration));
      } else {
        resolver.declaration(declaration);
      }
    }
    for (BrokenText broken : syntax.broken()) {
      broken.mentions().forEach(word -> inBrokenText.addAll(resolver.globals.mention(word)));
    }
    bindings = resolver.bindings;
    globals = resolver.globals;
    problems = resolver.problems;
    locals = resolver.locals;
    locals.sort((first, second) -> first.name().span().start() - second.name().span().start());
    for (Local local : locals) {
      localNames.add(local.name());
    }
  }

  /**
   * Some declarations on their own, with the names that they would have in this module. Throws a
   * {@link SyntaxException} if they do not parse.
   */
  public ResolvedModule excerpt(String declarations) {
    return new ResolvedModule(module, views, scopes.get(0).own(), Parser.parseModule(declarations));
  }

  public ElmModule module() {
    return module;
  }

  public SyntaxTree syntax() {
    return syntax;
  }

  public SourceText text() {
    return syntax.text();
  }

  /** The top-level definition that a name certainly means. */
  public Optional<Symbol> symbol(Name name) {
    return bindings[name.index()] instanceof Global global ? global.certain : Optional.empty();
  }

  /** The definition that a variable, constructor or {@code (operator)} certainly means. */
  public Optional<Symbol> symbol(Expr expr) {
    Expr bare = expr.bare();
    if (bare instanceof Expr.Variable variable) {
      return symbol(variable.name());
    } else if (bare instanceof Expr.Constructor constructor) {
      return symbol(constructor.name());
    }
    return bare instanceof Expr.OperatorFunction operator
        ? symbol(operator.name())
        : Optional.empty();
  }

  /** Every top-level definition that a name may mean. */
  public List<Symbol> candidates(Name name) {
    return bindings[name.index()] instanceof Global global ? global.candidates : List.of();
  }

  /** The local that a name refers to, if it is one. */
  public Optional<Local> local(Name name) {
    return bindings[name.index()] instanceof Local local ? Optional.of(local) : Optional.empty();
  }

  /** The local that a parameter, pattern or {@code let} definition introduces. */
  public Local localBoundBy(Identifier binder) {
    return locals.get(SyntaxTree.firstFrom(localNames, binder.span().start()));
  }

  /** The locals that are bound inside a span, in source order. */
  public List<Local> localsIn(Span span) {
    return locals.subList(
        SyntaxTree.firstFrom(localNames, span.start()),
        SyntaxTree.firstFrom(localNames, span.end()));
  }

  /** The top-level definitions that this module mentions, its own included. */
  public Map<Symbol, List<Use>> uses() {
    return Collections.unmodifiableMap(globals.uses);
  }

  /** The mentions of a definition, in source order. */
  public List<Use> usesOf(Symbol symbol) {
    return globals.uses.getOrDefault(symbol, List.of());
  }

  /** What half-typed text declares or may mention. It is not among the {@link #uses}. */
  public Set<Symbol> inBrokenText() {
    return Collections.unmodifiableSet(inBrokenText);
  }

  public ImportUse useOf(Import line) {
    return importUses.get(indexOf(line));
  }

  /** What an import refers to: one interface, or several if the module's projects differ. */
  public List<ModuleInterface> targetsOf(Import line) {
    List<ModuleInterface> targets = new ArrayList<>(1);
    for (List<ModuleInterface> view : views) {
      ModuleInterface target = view.get(DefaultImports.LINES.size() + indexOf(line));
      if (!targets.contains(target)) {
        targets.add(target);
      }
    }
    return targets;
  }

  /** The type that has a constructor, with all the variants that this module can see. */
  public Optional<ModuleInterface.Type> typeOf(Symbol constructor) {
    return declaredTypeOf(constructor).filter(type -> !type.isBroken());
  }

  private Optional<ModuleInterface.Type> declaredTypeOf(Symbol constructor) {
    if (constructor.home().equals(module.path())) {
      return Optional.ofNullable(scopes.get(0).own().constructors().get(constructor.name()));
    }
    for (List<ModuleInterface> view : views) {
      for (ModuleInterface imported : view) {
        if (imported.name().equals(constructor.module())
            && imported.home().equals(constructor.home())) {
          return Optional.ofNullable(imported.constructors().get(constructor.name()));
        }
      }
    }
    return Optional.empty();
  }

  /** What a name would certainly mean if it were written here, locals aside. */
  public Optional<Symbol> lookUp(Symbol.Kind kind, String qualifier, String name) {
    Set<Symbol> meanings = new HashSet<>();
    for (Scope scope : scopes) {
      Scope.Found found = scope.find(kind, qualifier, name);
      if (found.guessed()) {
        return Optional.empty();
      }
      meanings.addAll(found.symbols());
    }
    return meanings.size() == 1 ? Optional.of(meanings.iterator().next()) : Optional.empty();
  }

  /** The shortest way to write a definition with the present imports, locals aside. */
  public Optional<String> spelling(Symbol symbol) {
    return spellings(symbol.kind(), symbol.module(), symbol.name(), symbol::equals).findFirst();
  }

  /** Every way to write a name of a module with the present imports, the bare name first. */
  public Stream<String> spellings(Symbol.Kind kind, String moduleName, String name) {
    return spellings(kind, moduleName, name, symbol -> symbol.module().equals(moduleName));
  }

  private Stream<String> spellings(
      Symbol.Kind kind, String moduleName, String name, Predicate<Symbol> isMeant) {
    List<String> qualifiers = new ArrayList<>(List.of(""));
    for (Import line :
        Lists.concat(module.syntax().orElseThrow().imports(), DefaultImports.LINES)) {
      if (line.module().text().equals(moduleName)) {
        qualifiers.add(line.qualifier());
      }
    }
    return qualifiers.stream()
        .filter(qualifier -> lookUp(kind, qualifier, name).filter(isMeant).isPresent())
        .map(qualifier -> qualifier.isEmpty() ? name : qualifier + "." + name);
  }

  /** The top-level type or value of a name. */
  public Optional<Declaration> declaration(String name) {
    return Optional.ofNullable(cached(BY_NAME).get(name));
  }

  private Map<String, Declaration> declarationsByName() {
    Map<String, Declaration> declarations = new HashMap<>();
    for (Declaration declaration : syntax.declarations()) {
      declarations.put(declaration.name().text(), declaration);
    }
    return declarations;
  }

  /** Whether a definition is at the top level, and not in a {@code let}. */
  public boolean isTopLevel(Declaration.Value definition) {
    int start = definition.span().start();
    return start == 0 || "\n\uFEFF".indexOf(text().content().charAt(start - 1)) >= 0;
  }

  /** Whether importers see a mention of a type: in an exposed annotation, alias or constructor. */
  public boolean isInExposedSignature(Use use) {
    String owner = use.owner().name().text();
    ModuleInterface.Type type = module.exposed().types().get(owner);
    return type != null
        ? type.isAlias() || !type.variants().isEmpty()
        : module.exposed().values().contains(owner)
            && !(use.owner() instanceof Declaration.Value value
                && value.body().span().contains(use.name().span()));
  }

  /** The naming errors that the compiler would report. */
  public List<Problem> problems() {
    List<Problem> all = HeaderProblems.find(syntax, scopes);
    all.addAll(problems);
    return all;
  }

  /** A name that both versions of a module write, but that means something else in this one. */
  public Optional<String> firstReboundSince(ResolvedModule earlier) {
    return globals.firstReboundSince(earlier.globals);
  }

  /** Computes something from this module once. The function is the key, so keep it in a field. */
  @SuppressWarnings("unchecked")
  public <T> T cached(Function<ResolvedModule, T> compute) {
    Object known = cache.get(compute);
    if (known == null) {
      known = compute.apply(this);
      cache.put(compute, known);
    }
    return (T) known;
  }

  boolean resolvesAlike(List<List<ModuleInterface>> otherViews) {
    for (int index = 0; index < views.size(); index++) {
      if (otherViews.size() != views.size()
          || !ImportTargets.areAlike(views.get(index), otherViews.get(index))) {
        return false;
      }
    }
    return true;
  }

  private int indexOf(Import line) {
    return SyntaxTree.firstFrom(syntax.imports(), line.span().start());
  }
}
