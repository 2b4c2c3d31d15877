package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;

/**
 * How a function calls itself. The compiler makes a loop of it if a plain, complete call is its
 * result, or a branch's. A call through a pipe or an operator, or in a {@code let}, does not count.
 */
public final class TailCalls {
  private final Declaration.Value function;
  private final List<Name> selfMentions;
  private final List<Name> inTail = new ArrayList<>();

  /** The code that is evaluated on the way to a tail call, and so before another turn. */
  private final List<Node> beforeNextTurn = new ArrayList<>();

  public TailCalls(ResolvedModule module, Declaration.Value function) {
    this.function = function;
    List<Name> mentions =
        module.isTopLevel(function)
            ? Lists.map(module.usesOf(Symbol.of(module.module(), function)), Use::name)
            : module.localBoundBy(function.name()).uses();
    selfMentions = SyntaxTree.startingIn(mentions, function.span());
    if (!selfMentions.isEmpty() && function.isFunction()) {
      leadsToTailCall(function.body());
    }
  }

  /** The function's name wherever a call of it goes round the loop. */
  public List<Name> inTailPosition() {
    return inTail;
  }

  /** Every other mention of the function in its own body. */
  public List<Name> elsewhere() {
    List<Name> others = new ArrayList<>(selfMentions);
    others.removeAll(inTail);
    return others;
  }

  boolean runsBeforeNextTurn(Node node) {
    return beforeNextTurn.stream().anyMatch(part -> part.span().contains(node.span()));
  }

  private boolean leadsToTailCall(Expr written) {
    Expr expr = written.bare();
    List<? extends Node> before = List.of();
    boolean leads = false;
    if (expr instanceof Expr.If conditional) {
      before = List.of(conditional.condition());
      leads = leadsToTailCall(conditional.whenTrue());
      leads |= leadsToTailCall(conditional.whenFalse());
    } else if (expr instanceof Expr.Case match) {
      before = List.of(match.subject());
      for (Expr.Branch branch : match.branches()) {
        leads |= leadsToTailCall(branch.body());
      }
    } else if (expr instanceof Expr.Let let) {
      before = let.definitions();
      leads = leadsToTailCall(let.body());
    } else if (expr instanceof Expr.Call call
        && call.arguments().size() == function.parameters().size()
        && call.function().bare() instanceof Expr.Variable callee
        && !SyntaxTree.startingIn(selfMentions, callee.span()).isEmpty()) {
      before = call.arguments();
      leads = inTail.add(callee.name());
    }
    if (leads) {
      beforeNextTurn.addAll(before);
    }
    return leads;
  }
}
