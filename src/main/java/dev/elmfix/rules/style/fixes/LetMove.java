package dev.elmfix.rules.style.fixes;

import dev.elmfix.edit.LetEdits;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The fix that moves a {@code let} definition inwards, where that keeps the meaning of its names.
 */
public final class LetMove {

  private LetMove() {}

  /** Empty if a name or type variable inside the definition is taken at the target. */
  public static Optional<Fix> of(ResolvedModule module, Expr.Let let, int index, Expr target) {
    LetDefinition definition = let.definitions().get(index);
    if (wouldClash(module, let, definition, target)
        || wouldCaptureType(module, definition, target)) {
      return Optional.empty();
    }
    return Optional.of(Fix.of(LetEdits.move(module, let, index, target)));
  }

  /** An annotation's type variables keep their meaning in all the annotations inside its body. */
  private static boolean wouldCaptureType(
      ResolvedModule module, LetDefinition definition, Expr target) {
    Set<String> own = new HashSet<>();
    Set<String> aroundBoth = new HashSet<>();
    Set<String> aroundTarget = new HashSet<>();
    Declaration owner = module.syntax().declarationAt(target.span().start()).orElseThrow();
    for (Declaration.Value function : SyntaxIndex.of(module).functionsIn(owner)) {
      if (definition.span().contains(function.span())) {
        addVariables(function, own);
      } else if (function.span().contains(target.span())) {
        addVariables(
            function, function.span().contains(definition.span()) ? aroundBoth : aroundTarget);
      }
    }
    own.removeAll(aroundBoth);
    return !Collections.disjoint(own, aroundTarget);
  }

  private static void addVariables(Declaration.Value function, Set<String> names) {
    if (function.annotation().isPresent()) {
      function.annotation().get().type().variables().forEach(name -> names.add(name.text()));
    }
  }

  private static boolean wouldClash(
      ResolvedModule module, Expr.Let let, LetDefinition definition, Expr target) {
    Set<String> inside = new HashSet<>();
    module.localsIn(definition.span()).forEach(local -> inside.add(local.name().text()));
    for (Local local : module.localsIn(let.span())) {
      if (!definition.span().contains(local.name().span())
          && local.scope().contains(target.span())
          && inside.contains(local.name().text())) {
        return true;
      }
    }
    return false;
  }
}
