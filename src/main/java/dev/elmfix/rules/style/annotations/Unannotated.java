package dev.elmfix.rules.style.annotations;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.DefinitionGraph;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A definition without an annotation, at the top level or in a {@code let}, and its surroundings.
 */
final class Unannotated {
  final TypedModule module;
  final Declaration.Value value;

  /** One mention of a definition, in any module. */
  record Mention(TypedModule module, Name name) {}

  Unannotated(TypedModule module, Declaration.Value value) {
    this.module = module;
    this.value = value;
  }

  /** The definitions that hold a node, the outermost first. */
  static List<Declaration.Value> around(ResolvedModule module, Node node) {
    Declaration owner = module.syntax().declarationAt(node.span().start()).orElseThrow();
    List<Declaration.Value> around = new ArrayList<>(SyntaxIndex.of(module).functionsIn(owner));
    around.removeIf(value -> !value.body().span().contains(node.span()));
    return around;
  }

  boolean isTopLevel() {
    return module.resolved().isTopLevel(value);
  }

  Symbol symbol() {
    return Symbol.of(module.resolved().module(), value);
  }

  Type type() {
    return module.typeOf(value);
  }

  /** The variables of the annotations around it, which mean the same in its own. */
  Set<String> scopedVariables() {
    Set<String> names = new HashSet<>();
    for (Declaration.Value outer : around(module.resolved(), value)) {
      outer
          .annotation()
          .ifPresent(line -> line.type().variables().forEach(name -> names.add(name.text())));
    }
    return names;
  }

  /** It and the definitions that are inferred with it, since they call each other. */
  List<Unannotated> group() {
    ResolvedModule resolved = module.resolved();
    List<? extends Node> members =
        Parents.of(resolved, value.body()) instanceof Expr.Let let
            ? DefinitionGraph.of(resolved, let).groupOf(value)
            : DefinitionGraph.of(resolved).groupOf(value);
    List<Unannotated> group = new ArrayList<>();
    for (Node member : members) {
      if (member instanceof Declaration.Value other && other.annotation().isEmpty()) {
        group.add(new Unannotated(module, other));
      }
    }
    return group;
  }

  /** Its mentions outside its {@link #group}. */
  List<Mention> mentions(Codebase codebase) {
    List<Mention> mentions = new ArrayList<>();
    if (isTopLevel()) {
      for (ResolvedModule user : codebase.usersOf(symbol())) {
        TypedModule typed = Types.of(codebase).module(user);
        user.usesOf(symbol()).forEach(use -> mentions.add(new Mention(typed, use.name())));
      }
    } else {
      for (Name use : module.resolved().localBoundBy(value.name()).uses()) {
        mentions.add(new Mention(module, use));
      }
    }
    for (Unannotated member : group()) {
      mentions.removeIf(
          mention ->
              mention.module().equals(module)
                  && member.value.span().contains(mention.name().span()));
    }
    return mentions;
  }

  /** Whether code that we cannot see may use it, at any type. */
  boolean mayHaveUnseenUses(Codebase codebase) {
    ElmModule home = module.resolved().module();
    Workspace workspace = codebase.workspace();
    return isTopLevel()
        && ((codebase.isPublic(symbol()) && !isOnlyListedInProgram(codebase))
            || (isExposed()
                && (!workspace.gapsUsing(home).isEmpty()
                    || workspace.mayBeUsedByBrokenProject(home))));
  }

  /**
   * Listing a module in {@code entryPoints} keeps its exports. If it is part of one of the
   * project's programs too, that program's uses still say what its functions are for.
   */
  private boolean isOnlyListedInProgram(Codebase codebase) {
    ElmModule home = module.resolved().module();
    ImportGraph graph = codebase.workspace().graph();
    for (EntryPoint entry : graph.entryPointsAt(home)) {
      if (!entry.isConfigured()
          && (entry.usesEverything() || entry.names().contains(value.name().text()))) {
        return false;
      }
    }
    return !home.isUsedByRuntime()
        && !codebase.isImportedByBrokenFile(home)
        && graph.withImporters(List.of(home)).stream()
            .anyMatch(importer -> graph.isEntryPoint(importer, EntryPoint.Kind.MAIN));
  }

  boolean isExposed() {
    return isTopLevel()
        && module.resolved().module().exposed().values().contains(value.name().text());
  }
}
