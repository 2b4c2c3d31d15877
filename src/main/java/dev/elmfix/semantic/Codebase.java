package dev.elmfix.semantic;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.project.Workspace;
import dev.elmfix.support.Memo;
import dev.elmfix.support.Parallel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A workspace with its names resolved. */
public final class Codebase {
  private final Workspace workspace;
  private final Map<String, ResolvedModule> resolved = new LinkedHashMap<>();
  private final Set<String> importedByBrokenFile = new HashSet<>();
  private final Set<Symbol> inBrokenText = new HashSet<>();
  private @Nullable Map<Symbol, List<ResolvedModule>> users;
  private @Nullable LivePorts livePorts;
  private final Map<Object, Object> cache = new ConcurrentHashMap<>();

  /** Resolves a workspace, keeping what is still true from an earlier codebase. */
  public Codebase(Workspace workspace, Optional<Codebase> earlier) {
    this.workspace = workspace;
    Map<String, ResolvedModule> known = earlier.isPresent() ? earlier.get().resolved : Map.of();
    List<ElmModule> parsed = new ArrayList<>();
    for (ElmModule module : workspace.modules()) {
      if (module.syntax().isPresent()) {
        parsed.add(module);
      } else {
        workspace
            .graph()
            .importsOf(module)
            .forEach(edge -> importedByBrokenFile.add(edge.to().path()));
      }
    }
    for (ResolvedModule module :
        Parallel.map(parsed, module -> resolve(workspace, module, known.get(module.path())))) {
      resolved.put(module.module().path(), module);
      inBrokenText.addAll(module.inBrokenText());
    }
  }

  private static ResolvedModule resolve(
      Workspace workspace, ElmModule module, @Nullable ResolvedModule before) {
    List<List<ModuleInterface>> views = ImportTargets.of(workspace, module);
    return before != null && before.module().equals(module) && before.resolvesAlike(views)
        ? before
        : new ResolvedModule(module, views);
  }

  public Workspace workspace() {
    return workspace;
  }

  /** The modules that parse, sorted by path. */
  public List<ResolvedModule> modules() {
    return List.copyOf(resolved.values());
  }

  /** The modules that rules report on: those that parse and are not read-only. */
  public List<ResolvedModule> editableModules() {
    List<ResolvedModule> editable = new ArrayList<>();
    for (ResolvedModule module : resolved.values()) {
      if (!module.module().isReadOnly()) {
        editable.add(module);
      }
    }
    return editable;
  }

  public Optional<ResolvedModule> module(String path) {
    return Optional.ofNullable(resolved.get(path));
  }

  /** Computes something from this codebase once. The function is the key, so keep it in a field. */
  @SuppressWarnings("unchecked")
  public <T> T cached(Function<Codebase, T> compute) {
    return (T) Memo.of(cache, compute, key -> key.apply(this));
  }

  public CallGraph callGraph() {
    return new CallGraph(this);
  }

  public synchronized LivePorts livePorts() {
    if (livePorts == null) {
      livePorts = new LivePorts(this);
    }
    return livePorts;
  }

  /** The modules that mention one of the projects' own definitions, its home among them. */
  public List<ResolvedModule> usersOf(Symbol symbol) {
    return users().getOrDefault(symbol, List.of());
  }

  public boolean isUsedElsewhere(Symbol symbol) {
    for (ResolvedModule user : usersOf(symbol)) {
      if (!user.module().path().equals(symbol.home())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether code that we cannot see may use a definition: a package's users, a framework, a test
   * runner, half-typed text.
   */
  public boolean isPublic(Symbol symbol) {
    ElmModule module = workspace.module(symbol.home()).orElse(null);
    if (module == null || module.isUsedByRuntime() || isInBrokenText(symbol)) {
      return true;
    }
    boolean everything = isImportedByBrokenFile(module);
    for (EntryPoint entry : workspace.graph().entryPointsAt(module)) {
      if (symbol.kind() != Symbol.Kind.CONSTRUCTOR && entry.names().contains(symbol.name())) {
        return true;
      }
      everything |= entry.usesEverything();
    }
    ModuleInterface exposed = module.exposed();
    return everything
        && (symbol.kind() == Symbol.Kind.VALUE
                ? exposed.values()
                : symbol.kind() == Symbol.Kind.TYPE
                    ? exposed.types().keySet()
                    : exposed.constructors().keySet())
            .contains(symbol.name());
  }

  /** Whether half-typed text declares a definition, or may mention it. */
  public boolean isInBrokenText(Symbol symbol) {
    return inBrokenText.contains(symbol);
  }

  public boolean isImportedByBrokenFile(ElmModule module) {
    return importedByBrokenFile.contains(module.path());
  }

  private synchronized Map<Symbol, List<ResolvedModule>> users() {
    if (users == null) {
      users = new HashMap<>();
      for (ResolvedModule module : resolved.values()) {
        for (Symbol symbol : module.uses().keySet()) {
          if (resolved.containsKey(symbol.home())) {
            users.computeIfAbsent(symbol, key -> new ArrayList<>(2)).add(module);
          }
        }
      }
    }
    return users;
  }
}
