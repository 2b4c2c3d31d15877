package dev.elmfix.rules.unused.definitions;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes a parameter out of a function, its annotation and all its calls. */
public final class ParameterRemoval {
  private final Codebase codebase;
  private final ResolvedModule module;
  private final Declaration.Value function;
  private final int index;
  private final boolean isWildcard;

  /** A whole parameter of a named function that is {@code _}, unused, or only passed on. */
  public record Parameter(Declaration.Value function, int index, Optional<Local> local) {
    public Pattern pattern() {
      return function.parameters().get(index);
    }
  }

  public ParameterRemoval(Codebase codebase, ResolvedModule module, Parameter parameter) {
    this.codebase = codebase;
    this.module = module;
    function = parameter.function();
    index = parameter.index();
    isWildcard = parameter.local().isEmpty();
  }

  /** The mentions of a top-level or {@code let} function in its own module, in source order. */
  public static List<Name> mentionsIn(ResolvedModule module, Declaration.Value function) {
    return module.isTopLevel(function)
        ? Lists.map(module.usesOf(Symbol.of(module.module(), function)), Use::name)
        : module.localBoundBy(function.name()).uses();
  }

  public Optional<Fix> fix() {
    boolean isTopLevel = module.isTopLevel(function);
    Symbol symbol = Symbol.of(module.module(), function);
    // The only parameter of a `let` function is how Elm delays a computation.
    if (isTopLevel ? codebase.isPublic(symbol) : function.parameters().size() == 1) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    Node previous = index == 0 ? function.name() : function.parameters().get(index - 1);
    edits.add(Edits.removeAfter(module, previous, function.parameters().get(index)));
    if (function.annotation().isPresent()) {
      List<TypeExpr> steps = function.annotatedSteps();
      if (index + 1 >= steps.size()
          || (isWildcard
              && steps.get(index) instanceof TypeExpr.Tuple unit
              && unit.items().isEmpty())) {
        return Optional.empty();
      }
      edits.add(Edits.removeItem(module, steps, index));
    }
    int calls = 0;
    for (ResolvedModule user : isTopLevel ? codebase.usersOf(symbol) : List.of(module)) {
      List<Name> mentions =
          user.equals(module)
              ? mentionsIn(module, function)
              : Lists.map(user.usesOf(symbol), Use::name);
      if (user.module().isReadOnly() || !removeArguments(user, mentions, isTopLevel, edits)) {
        return Optional.empty();
      }
      calls += mentions.size();
    }
    // A function that nothing calls may be unfinished, so its `_` is left alone.
    return calls == 0 && isWildcard ? Optional.empty() : Optional.of(Fix.of(edits));
  }

  private boolean removeArguments(
      ResolvedModule user, List<Name> mentions, boolean isTopLevel, List<Edit> edits) {
    List<Edit> removals = new ArrayList<>();
    for (Name mention : mentions) {
      List<CallSites.Argument> arguments = CallSites.of(user).argumentsOf(mention);
      if (arguments.size() <= index
          || (isWildcard && mayFixFlags(user, mention))
          || (isTopLevel && user.symbol(mention).isEmpty())
          || (isWildcard
              && arguments.get(index).value() instanceof Expr.Tuple unit
              && unit.items().isEmpty())) {
        return false;
      }
      removals.add(Edits.removeArgument(user, arguments.get(index)));
    }
    edits.addAll(Edits.outermost(removals));
    return true;
  }

  /**
   * Whether the call may be what gives an unannotated {@code main}'s flags their type. The verifier
   * would find that out, but only after a {@code _} that must stay had been reported.
   */
  private static boolean mayFixFlags(ResolvedModule user, Name mention) {
    return user.declaration("main").orElse(null) instanceof Declaration.Value main
        && main.annotation().isEmpty()
        && main.span().contains(mention.span())
        && SyntaxIndex.of(user).lambdas().stream()
            .anyMatch(lambda -> lambda.span().contains(mention.span()));
  }
}
