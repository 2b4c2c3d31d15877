package dev.elmfix.types.errors;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.TypeMatcher;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What edits did to the types of a codebase. It infers only the declarations that were edited, and
 * those that mention something whose type has changed.
 */
public final class Retyping {
  private final Codebase before;
  private final Codebase after;

  /** The modules whose text or imports differ. */
  private final List<ResolvedModule> touched = new ArrayList<>();

  /** The declarations that may have a new error. */
  private final List<Suspect> suspects = new ArrayList<>();

  private final Set<Symbol> suspected = new HashSet<>();
  private final Set<Symbol> retyped = new LinkedHashSet<>();

  private record Suspect(ResolvedModule module, Declaration declaration) {}

  private record Located(String path, CompileError error) {}

  public Retyping(Codebase before, Codebase after) {
    this.before = before;
    this.after = after;
    for (ResolvedModule now : after.modules()) {
      Optional<ResolvedModule> then = before.module(now.module().path());
      if (then.isPresent() && !then.get().equals(now)) {
        touched.add(now);
        if (!then.get().module().equals(now.module())) {
          suspectEdited(then.get(), now);
        }
        suspectRebound(then.get(), now);
      }
    }
    for (int index = 0; index < suspects.size(); index++) {
      suspectUsers(suspects.get(index));
    }
  }

  /** The modules that were edited, or whose imports expose other names, as they are now. */
  public List<ResolvedModule> touched() {
    return Collections.unmodifiableList(touched);
  }

  /** Both versions of a module, with the declarations that were removed or may have other types. */
  public record Affected(ResolvedModule then, ResolvedModule now, Set<String> names) {}

  public Codebase before() {
    return before;
  }

  public Codebase after() {
    return after;
  }

  /** The modules in which any expression may have another type. */
  public List<Affected> affected() {
    Map<ResolvedModule, Set<String>> names = new LinkedHashMap<>();
    for (ResolvedModule now : touched) {
      Set<String> removed = new HashSet<>();
      earlier(now).syntax().declarations().forEach(old -> removed.add(old.name().text()));
      removed.removeIf(name -> now.declaration(name).isPresent());
      names.put(now, removed);
    }
    for (Suspect suspect : suspects) {
      names
          .computeIfAbsent(suspect.module(), key -> new HashSet<>())
          .add(suspect.declaration().name().text());
    }
    return names.entrySet().stream()
        .map(one -> new Affected(earlier(one.getKey()), one.getKey(), one.getValue()))
        .toList();
  }

  /** The paths of the modules in which a declaration that both sides have has another type. */
  public Set<String> retypedModules() {
    Set<String> paths = new HashSet<>();
    for (Symbol symbol : retyped) {
      if (symbol.kind() == Symbol.Kind.CONSTRUCTOR
          || before
              .module(symbol.home())
              .flatMap(then -> then.declaration(symbol.name()))
              .isPresent()) {
        paths.add(symbol.home());
      }
    }
    return paths;
  }

  /** For each file that has gained a compile error, the first. */
  public Map<String, CompileError> newErrors() {
    List<Supplier<Optional<Located>>> checks = new ArrayList<>();
    touched.forEach(module -> checks.add(() -> newInStructure(module)));
    suspects.forEach(suspect -> checks.add(() -> newInDeclaration(suspect)));
    Map<String, CompileError> errors = new LinkedHashMap<>();
    for (Optional<Located> found : Parallel.map(checks, Supplier::get)) {
      found.ifPresent(located -> errors.putIfAbsent(located.path(), located.error()));
    }
    return errors;
  }

  /** Something that a package's users could name, and that is gone or has another type. */
  public Optional<Symbol> changedApi() {
    List<Symbol> candidates = new ArrayList<>(retyped);
    candidates.removeIf(this::isOnlyRespelt);
    for (ResolvedModule now : touched) {
      ResolvedModule then = earlier(now);
      for (Declaration declaration : then.syntax().declarations()) {
        Symbol.allOf(then.module(), declaration).stream()
            .filter(symbol -> !isPublished(after, symbol))
            .forEach(candidates::add);
      }
    }
    return candidates.stream().filter(symbol -> isPublished(before, symbol)).findFirst();
  }

  /** The names in an inferred type are nobody's choice, so other names for it change nothing. */
  private boolean isOnlyRespelt(Symbol symbol) {
    ResolvedModule now = after.module(symbol.home()).orElseThrow();
    ResolvedModule then = earlier(now);
    return then.declaration(symbol.name()).orElse(null) instanceof Declaration.Value value
        && value.annotation().isEmpty()
        && TypeMatcher.areEquivalent(
            Types.of(before).module(then).signatureOf(symbol),
            Types.of(after).module(now).signatureOf(symbol));
  }

  private static boolean isPublished(Codebase codebase, Symbol symbol) {
    return codebase
        .workspace()
        .module(symbol.home())
        .filter(module -> codebase.workspace().isPublished(module))
        .filter(module -> has(module.exposed(), symbol))
        .isPresent();
  }

  private static boolean has(ModuleInterface exposed, Symbol symbol) {
    return switch (symbol.kind()) {
      case VALUE -> exposed.values().contains(symbol.name());
      case TYPE -> exposed.types().containsKey(symbol.name());
      case CONSTRUCTOR -> exposed.constructors().containsKey(symbol.name());
    };
  }

  private void suspectEdited(ResolvedModule then, ResolvedModule now) {
    for (Declaration declaration : now.syntax().declarations()) {
      Optional<Declaration> old = then.declaration(declaration.name().text());
      if (old.isEmpty()
          || !then.text().slice(old.get()).equals(now.text().slice(declaration))
          || isInferredWithOthers(then, old.get())
          || isInferredWithOthers(now, declaration)) {
        suspect(now, declaration);
      }
    }
  }

  /** The same text can mean something else, or nothing, once imports or exports have changed. */
  private void suspectRebound(ResolvedModule then, ResolvedModule now) {
    if (now.firstReboundSince(then).isPresent()) {
      now.syntax().declarations().forEach(declaration -> suspect(now, declaration));
      return;
    }
    for (ResolvedModule side : List.of(then, now)) {
      Set<Symbol> onlyHere = new HashSet<>(side.uses().keySet());
      onlyHere.removeAll((side.equals(now) ? then : now).uses().keySet());
      for (Symbol symbol : onlyHere) {
        for (Use use : side.usesOf(symbol)) {
          now.declaration(use.owner().name().text()).ifPresent(owner -> suspect(now, owner));
        }
      }
    }
  }

  /** An edit elsewhere can split or join such a definition's group, and so change its type. */
  private static boolean isInferredWithOthers(ResolvedModule module, Declaration declaration) {
    return declaration instanceof Declaration.Value value
        && value.annotation().isEmpty()
        && DefinitionGraph.of(module).groupOf(value).size() > 1;
  }

  private void suspect(ResolvedModule module, Declaration declaration) {
    if (suspected.add(Symbol.of(module.module(), declaration))) {
      suspects.add(new Suspect(module, declaration));
    }
  }

  private void suspectUsers(Suspect suspect) {
    TypedModule then = Types.of(before).module(earlier(suspect.module()));
    TypedModule now = Types.of(after).module(suspect.module());
    for (Symbol symbol : Symbol.allOf(suspect.module().module(), suspect.declaration())) {
      if (!isSame(then, now, symbol)) {
        retyped.add(symbol);
        for (ResolvedModule user : after.usersOf(symbol)) {
          if (before.module(user.module().path()).isPresent()) {
            for (Use use : user.usesOf(symbol)) {
              suspect(user, use.owner());
            }
          }
        }
      }
    }
  }

  /** A constructor also changes when its type gains or loses another, which patterns must cover. */
  private static boolean isSame(TypedModule then, TypedModule now, Symbol symbol) {
    if (symbol.kind() == Symbol.Kind.TYPE) {
      return then.definitionOf(symbol).equals(now.definitionOf(symbol));
    }
    return then.signatureOf(symbol).equals(now.signatureOf(symbol))
        && (symbol.kind() == Symbol.Kind.VALUE
            || siblings(then, symbol).equals(siblings(now, symbol)));
  }

  private static List<ModuleInterface.Variant> siblings(TypedModule module, Symbol constructor) {
    return module
        .resolved()
        .typeOf(constructor)
        .map(ModuleInterface.Type::variants)
        .orElse(List.of());
  }

  private Optional<Located> newInStructure(ResolvedModule now) {
    List<CompileError> errors =
        CompileErrors.inStructure(after.workspace(), Types.of(after).module(now));
    return firstNew(
        now,
        errors,
        () -> CompileErrors.inStructure(before.workspace(), Types.of(before).module(earlier(now))));
  }

  private Optional<Located> newInDeclaration(Suspect suspect) {
    ResolvedModule now = suspect.module();
    ResolvedModule then = earlier(now);
    return firstNew(
        now,
        CompileErrors.inDeclaration(Types.of(after).module(now), suspect.declaration()),
        () ->
            then.declaration(suspect.declaration().name().text())
                .map(old -> CompileErrors.inDeclaration(Types.of(before).module(then), old))
                .orElse(List.of()));
  }

  private static Optional<Located> firstNew(
      ResolvedModule module, List<CompileError> errors, Supplier<List<CompileError>> earlier) {
    if (errors.isEmpty()) {
      return Optional.empty();
    }
    List<String> known =
        new ArrayList<>(earlier.get().stream().map(CompileError::subject).toList());
    for (CompileError error : errors) {
      if (!known.remove(error.subject())) {
        return Optional.of(new Located(module.module().path(), error));
      }
    }
    return Optional.empty();
  }

  private ResolvedModule earlier(ResolvedModule now) {
    return before.module(now.module().path()).orElseThrow();
  }
}
