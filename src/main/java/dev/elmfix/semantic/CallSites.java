package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The arguments that each named function or constructor of a module is given, pipes included. A
 * definition is indexed when it is first asked about.
 */
public final class CallSites {
  private static final Function<ResolvedModule, CallSites> KEY = CallSites::new;

  private final SyntaxTree syntax;
  private final Set<Identifier> indexed = new HashSet<>();
  private final Map<Integer, List<Argument>> byName = new HashMap<>();

  /**
   * One argument.
   *
   * @param removal the argument with the space or pipe that ties it to the call
   */
  public record Argument(Expr value, Span removal) {}

  private CallSites(ResolvedModule module) {
    syntax = module.syntax();
  }

  public static CallSites of(ResolvedModule module) {
    return module.cached(KEY);
  }

  /** What a mention is applied to, in order; nothing if it is passed on as a value. */
  public synchronized List<Argument> argumentsOf(Name mention) {
    if (syntax.declarationAt(mention.span().start()).orElse(null) instanceof Declaration.Value owner
        && indexed.add(owner.name())) {
      owner.body().walk(this::visit);
    }
    return byName.getOrDefault(mention.index(), List.of());
  }

  /** Parents come first, so a piped argument is in the list before those that precede it. */
  private void visit(Expr expr) {
    if (expr instanceof Expr.Call call) {
      List<Argument> arguments = new ArrayList<>();
      Expr previous = call.function();
      for (Expr argument : call.arguments()) {
        arguments.add(
            new Argument(argument, new Span(previous.span().end(), argument.span().end())));
        previous = argument;
      }
      prepend(call.function(), arguments);
    } else if (expr instanceof Expr.Binary pipe && pipe.operator().text().equals("|>")) {
      prepend(
          pipe.right(),
          List.of(
              new Argument(
                  pipe.left(), new Span(pipe.span().start(), pipe.right().span().start()))));
    } else if (expr instanceof Expr.Binary pipe && pipe.operator().text().equals("<|")) {
      prepend(
          pipe.left(),
          List.of(
              new Argument(pipe.right(), new Span(pipe.left().span().end(), pipe.span().end()))));
    }
  }

  private void prepend(Expr function, List<Argument> arguments) {
    Expr head = function.bare();
    if (head instanceof Expr.Call call) {
      prepend(call.function(), arguments);
      return;
    }
    Name name =
        head instanceof Expr.Variable variable
            ? variable.name()
            : head instanceof Expr.Constructor constructor
                ? constructor.name()
                : head instanceof Expr.OperatorFunction operator ? operator.name() : null;
    if (name != null) {
      List<Argument> all = new ArrayList<>(arguments);
      all.addAll(byName.getOrDefault(name.index(), List.of()));
      byName.put(name.index(), all);
    }
  }
}
