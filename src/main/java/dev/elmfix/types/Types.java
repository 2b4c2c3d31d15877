package dev.elmfix.types;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The types of a codebase. Nothing is inferred until it is asked for. Any thread may ask, and none
 * waits for another: two that ask the same thing at once both work it out.
 */
public final class Types {
  private static final Function<Codebase, Types> KEY = Types::new;

  private final Codebase codebase;
  private final Map<String, TypedModule> modules = new ConcurrentHashMap<>();
  private final Map<Project, PackageTypes> packages = new ConcurrentHashMap<>();

  private Types(Codebase codebase) {
    this.codebase = codebase;
  }

  public static Types of(Codebase codebase) {
    return codebase.cached(KEY);
  }

  /** One of the codebase's modules with its types. */
  public TypedModule module(ResolvedModule resolved) {
    TypedModule known = modules.get(resolved.module().path());
    if (known != null) {
      return known;
    }
    TypedModule made = new TypedModule(resolved, this);
    known = modules.putIfAbsent(resolved.module().path(), made);
    if (known != null) {
      return known;
    }
    made.takeOverWhatStillHolds();
    return made;
  }

  /**
   * Lets every module take over what an earlier codebase knew. After a small edit this is quicker
   * on one thread: a second would work out again what the first is about to take over.
   */
  public void takeOverAll() {
    codebase.modules().forEach(this::module);
  }

  Codebase codebase() {
    return codebase;
  }

  /** Puts a module's question to the module or package that defines a name. */
  <T> T ask(ElmModule asker, Symbol symbol, BiFunction<Declarations, Symbol, T> question) {
    if (symbol.isOwn()) {
      // Questions inside an import cycle could go round for ever, so they have no answer.
      Optional<ResolvedModule> home = codebase.module(symbol.home());
      return question.apply(
          home.isEmpty() || codebase.workspace().graph().areInOneCycle(asker, home.get().module())
              ? Declarations.UNSEEN
              : module(home.get()),
          symbol);
    }
    // The projects that share a module may have different versions of a package.
    T agreed = null;
    for (Project project : codebase.workspace().projectsOf(asker)) {
      T answer = question.apply(packagesOf(project), symbol);
      if (agreed != null && !agreed.equals(answer)) {
        return question.apply(Declarations.UNSEEN, symbol);
      }
      agreed = answer;
    }
    return agreed != null ? agreed : question.apply(Declarations.UNSEEN, symbol);
  }

  private PackageTypes packagesOf(Project project) {
    return packages.computeIfAbsent(
        project, key -> PackageTypes.of(codebase.workspace().packages(), key.elmJson()));
  }
}
