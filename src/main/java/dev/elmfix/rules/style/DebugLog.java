package dev.elmfix.rules.style;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.LetEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.NodeMap;
import dev.elmfix.syntax.Pattern;
import java.util.List;
import java.util.Optional;

/** Reports {@code Debug.log}. */
final class DebugLog implements ModuleRule {
  static final Option SKIP_TESTS =
      new Option("skipTests", Option.Type.FLAG, "Leave tests alone. `recommended` turns this on.");

  private final boolean skipsTests;

  DebugLog(boolean skipsTests) {
    this.skipsTests = skipsTests;
  }

  @Override
  public Description description() {
    return new Description(
        "NoDebug.Log",
        "Finds uses of `Debug.log`.",
        "`elm make --optimize` and `elm publish` refuse code that uses `Debug`.",
        "Keeps the value and drops the logging.",
        """
        total items =
            Debug.log "total" (List.sum items)""",
        """
        total items =
            List.sum items""");
  }

  @Override
  public Rule asRecommended() {
    return new DebugLog(true);
  }

  @Override
  public List<Option> options() {
    return List.of(SKIP_TESTS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new DebugLog(values.flag(SKIP_TESTS));
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    List<Use> uses = module.usesOf(DebugCalls.LOG);
    if (uses.isEmpty() || (skipsTests && module.module().isTest())) {
      return;
    }
    NodeMap<Edit> removals = new NodeMap<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value && DebugCalls.isIn(module, value)) {
        // Parents come first, so the largest expression that only logs is the one removed.
        value.body().walk(expr -> addRemovals(module, expr, removals));
      }
    }
    for (Use use : uses) {
      findings
          .add(module, use.name(), "`Debug.log` is left in the code")
          .details(
              "It writes to every user's console, and `elm make --optimize` refuses it.",
              "Remove it once you have seen what you needed.")
          .fix(Optional.ofNullable(removals.get(use.name())).map(Fix::of).map(Fix::removingLogs));
    }
  }

  private static void addRemovals(ResolvedModule module, Expr expr, NodeMap<Edit> removals) {
    if (expr instanceof Expr.Let let) {
      for (int index = 0; index < let.definitions().size(); index++) {
        if (let.definitions().get(index) instanceof LetDefinition.Destructuring ignored
            && ignored.pattern() instanceof Pattern.Wildcard) {
          int position = index;
          loggerOf(module, ignored.body())
              .ifPresent(
                  log -> removals.put(log, LetEdits.remove(module, let, List.of(position)).get(0)));
        }
      }
    }
    loggerOf(module, expr)
        .filter(log -> !(expr instanceof Expr.Parenthesized) && removals.get(log) == null)
        .ifPresent(log -> removal(module, expr).ifPresent(edit -> removals.put(log, edit)));
  }

  /** The {@code Debug.log} that an expression ends in, pipes and compositions included. */
  private static Optional<Name> loggerOf(ResolvedModule module, Expr expr) {
    if (expr.bare() instanceof Expr.Binary chain) {
      Optional<Name> right =
          List.of("|>", ">>", "<<").contains(chain.operator().text())
              ? log(module, chain.right(), 1)
              : Optional.empty();
      return right.or(
          () ->
              List.of("<|", ">>", "<<").contains(chain.operator().text())
                  ? log(module, chain.left(), 1)
                  : Optional.empty());
    }
    return expr.bare() instanceof Expr.Call call
        ? log(module, call, call.arguments().size())
        : Optional.empty();
  }

  private static Optional<Name> log(ResolvedModule module, Expr expr, int arguments) {
    return expr.bare() instanceof Expr.Call call
            && call.arguments().size() == arguments
            && module.symbol(call.function()).equals(Optional.of(DebugCalls.LOG))
        ? Optional.of(((Expr.Variable) call.function().bare()).name())
        : Optional.empty();
  }

  private static Optional<Edit> removal(ResolvedModule module, Expr logging) {
    if (logging instanceof Expr.Binary chain) {
      return Optional.of(
          !chain.operator().text().equals("<|") && log(module, chain.right(), 1).isPresent()
              ? Edits.removeAfter(module, chain.left(), chain)
              : Edits.replaceByPart(module, chain, chain.right()));
    }
    List<Expr> arguments = ((Expr.Call) logging).arguments();
    return switch (arguments.size()) {
      case 1 -> Edits.replaceByName(module, logging, "Basics", "identity");
      case 2 -> Optional.of(Edits.replaceByPart(module, logging, arguments.get(1)));
      default -> Optional.of(Edits.removeBefore(module, logging, arguments.get(1)));
    };
  }
}
