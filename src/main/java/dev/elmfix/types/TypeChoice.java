package dev.elmfix.types;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A use of a generic definition, which chooses a type for one of its variables.
 *
 * @param variable as the definition names it
 */
public record TypeChoice(ResolvedModule module, Name use, String variable) {
  /**
   * The uses that choose a variable in the type of some node: those of the {@code let} definition
   * or top-level definition that is generic in it. No other definition's body is inferred.
   */
  public static List<TypeChoice> of(
      Codebase codebase, ResolvedModule module, Node node, String variable) {
    List<TypeChoice> choices = new ArrayList<>();
    if (module.syntax().declarationAt(node.span().start()).orElse(null)
        instanceof Declaration.Value owner) {
      TypedModule typed = Types.of(codebase).module(module);
      addLocalUses(typed, owner, node, variable, choices);
      for (Declaration.Value member : typed.inferredWith(owner)) {
        Symbol symbol = typed.symbolOf(member);
        Type signature = typed.signatureOf(symbol);
        if (signature.hasUnknownPart() || signature.variables().contains(variable)) {
          for (ResolvedModule user : codebase.usersOf(symbol)) {
            for (Use use : user.usesOf(symbol)) {
              choices.add(new TypeChoice(user, use.name(), variable));
            }
          }
        }
      }
    }
    return choices;
  }

  private static void addLocalUses(
      TypedModule typed,
      Declaration.Value owner,
      Node node,
      String variable,
      List<TypeChoice> choices) {
    ResolvedModule module = typed.resolved();
    // Annotations that stand side by side may give one name to different variables.
    Set<Identifier> annotatedElsewhere = new HashSet<>();
    for (Declaration.Value function : SyntaxIndex.of(module).functionsIn(owner)) {
      if (function.annotation().isPresent() && !function.span().contains(node.span())) {
        annotatedElsewhere.add(function.name());
      }
    }
    for (Local local : module.localsIn(owner.span())) {
      if (!annotatedElsewhere.contains(local.name())) {
        for (Name use : local.uses()) {
          if (typed.cached(new Instantiation(use)).containsKey(variable)) {
            choices.add(new TypeChoice(module, use, variable));
          }
        }
      }
    }
  }

  /** As a key, it keeps the answer with the module's types, which spares inferring it again. */
  private record Instantiation(Name use) implements Function<TypedModule, Map<String, Type>> {
    @Override
    public Map<String, Type> apply(TypedModule module) {
      return module.instantiationOf(use);
    }
  }

  /** The type that is chosen. A recursive call chooses none: it keeps the variable as it is. */
  public Optional<Type> type(Types types) {
    TypedModule typed = types.module(module);
    Type chosen = typed.cached(new Instantiation(use)).get(variable);
    return chosen == null && typed.typeOf(use).hasUnknownPart()
        ? Optional.of(Type.Unknown.TYPE)
        : Optional.ofNullable(chosen);
  }
}
