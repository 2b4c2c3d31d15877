package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.NodeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Everything that one top-level definition evaluates, in order, each with its moment. */
final class Trace {
  private static final Set<String> RUNTIMES = Set.of("Browser", "Platform", "Test", "Html.Lazy");

  final ResolvedModule module;
  final Declaration.Value definition;
  final List<Reference> references = new ArrayList<>();

  /** The definition and those in its {@code let}s. */
  final List<Declaration.Value> definitions = new ArrayList<>();

  /** The lambdas and local functions that may be called after the code around them has returned. */
  final List<Node> lastingClosures = new ArrayList<>();

  private final NodeMap<Reference> byName = new NodeMap<>();

  Trace(ResolvedModule module, Declaration.Value definition) {
    this.module = module;
    this.definition = definition;
    definitions.add(definition);
    walk(
        definition.body(),
        Fate.UNKNOWN,
        definition.isFunction() ? Moment.START.inClosure(1, false, false) : Moment.START);
    for (Declaration.Value local : definitions.subList(1, definitions.size())) {
      if (local.isFunction() && isPassedOn(local)) {
        lastingClosures.add(local);
      }
    }
  }

  private boolean isPassedOn(Declaration.Value function) {
    for (Name use : module.localBoundBy(function.name()).uses()) {
      Reference reference = byName.get(use);
      if (reference != null
          && reference.given() + reference.fate().lent() < function.parameters().size()) {
        return true;
      }
    }
    return false;
  }

  private void walk(Expr expr, Fate fate, Moment moment) {
    Application call = Application.of(expr);
    Expr head = call.head();
    List<Expr> arguments = call.arguments();
    Symbol symbol = module.symbol(head).orElse(null);
    int given = arguments.size() + fate.applied();
    for (int index = 0; index < arguments.size(); index++) {
      Expr argument = arguments.get(index);
      Callback callback =
          symbol == null ? null : Callback.of(module, symbol, arguments, given, index);
      if (callback != null) {
        walk(argument, Fate.of(callback), moment.runBy(expr, argument));
      } else {
        walk(argument, symbol == null ? Fate.UNKNOWN : fateIn(symbol, index, given), moment);
      }
    }
    if (head instanceof Expr.Variable variable) {
      byName.put(variable.name(), reference(variable.name().text(), head, arguments, fate, moment));
    } else if (head instanceof Expr.OperatorFunction operator) {
      reference(operator.name().text(), head, arguments, fate, moment);
    } else if (head instanceof Expr.Access access) {
      access(access, arguments, fate, moment);
    } else {
      structure(head, arguments.isEmpty() ? fate : Fate.appliedTo(given), moment);
    }
  }

  private void access(Expr.Access access, List<Expr> arguments, Fate fate, Moment moment) {
    String name = access.field().text();
    if (!(access.target().bare() instanceof Expr.RecordOf record)) {
      walk(access.target(), Fate.UNKNOWN, moment);
      reference("." + name, access, arguments, fate, moment);
      return;
    }
    Fate ofField = arguments.isEmpty() ? fate : Fate.appliedTo(arguments.size() + fate.applied());
    for (Expr.Field field : record.fields()) {
      walk(field.value(), field.name().text().equals(name) ? ofField : Fate.UNKNOWN, moment);
    }
  }

  /** What a function that takes no callback does with an argument. */
  private static Fate fateIn(Symbol function, int index, int given) {
    if (index == 0 && function.isCore("Basics", "identity")) {
      return Fate.appliedTo(given - 1);
    } else if (index == 0 && function.isCore("Basics", "always")) {
      return Fate.appliedTo(Math.max(0, given - 2));
    }
    return !function.isOwn() && RUNTIMES.contains(function.module())
        ? Fate.HANDED_OVER
        : Fate.UNKNOWN;
  }

  private Reference reference(
      String text, Expr expr, List<Expr> arguments, Fate fate, Moment moment) {
    Symbol symbol = module.symbol(expr).orElse(null);
    Reference reference =
        new Reference(
            symbol == null ? text : symbol.qualifiedName(), symbol, expr, arguments, fate, moment);
    references.add(reference);
    return reference;
  }

  private void structure(Expr expr, Fate fate, Moment moment) {
    if (expr instanceof Expr.Lambda lambda) {
      lambda(lambda, fate, moment);
    } else if (expr instanceof Expr.Binary binary) {
      binary(binary, fate, moment);
    } else if (expr instanceof Expr.If conditional) {
      conditional(conditional, fate, moment);
    } else if (expr instanceof Expr.Case match) {
      match(match, fate, moment);
    } else if (expr instanceof Expr.Let let) {
      let(let, fate, moment);
    } else {
      Fate ofParts = fate.mayBeKept() ? Fate.UNKNOWN : Fate.HANDED_OVER;
      expr.forEachChild(child -> walk(child, ofParts, moment));
    }
  }

  private void lambda(Expr.Lambda lambda, Fate fate, Moment moment) {
    int parameters = lambda.parameters().size();
    if (fate.applied() >= parameters) {
      walk(lambda.body(), Fate.appliedTo(fate.applied() - parameters), moment);
      return;
    }
    if (fate.lent() < parameters) {
      lastingClosures.add(lambda);
    }
    walk(
        lambda.body(),
        fate.lent() > parameters ? new Fate(0, fate.lent() - parameters, 1, false) : Fate.UNKNOWN,
        moment.inClosure(fate.delay(), fate.mayBeKept(), false));
  }

  private void binary(Expr.Binary binary, Fate fate, Moment moment) {
    Expr left = binary.left();
    Expr right = binary.right();
    String operator = binary.operator().text();
    switch (operator) {
      case ">>", "<<" -> {
        Expr first = operator.equals(">>") ? left : right;
        Expr second = operator.equals(">>") ? right : left;
        Fate ofFirst =
            new Fate(Math.min(1, fate.applied()), Math.min(1, fate.lent()), fate.delay(), true);
        walk(first, ofFirst, moment.runBy(binary, first));
        walk(second, fate, moment.runBy(binary, second));
      }
      case "&&", "||" -> {
        walk(left, Fate.UNKNOWN, moment);
        boolean isOpen = !Conditions.isSettled(module, left);
        boolean isSkipped = Conditions.is(module, left, operator.equals("||"));
        walk(right, Fate.UNKNOWN, moment.inBranch(isOpen, isSkipped, null));
      }
      default -> {
        walk(left, Fate.UNKNOWN, moment);
        walk(right, Fate.UNKNOWN, moment);
        module
            .symbol(binary.operator())
            .ifPresent(
                symbol ->
                    references.add(
                        new Reference(
                            symbol.qualifiedName(),
                            symbol,
                            binary,
                            List.of(left, right),
                            Fate.UNKNOWN,
                            moment)));
      }
    }
  }

  private void conditional(Expr.If conditional, Fate fate, Moment moment) {
    Expr condition = conditional.condition();
    walk(condition, Fate.UNKNOWN, moment);
    boolean areAlike = areAlike(conditional.whenTrue(), conditional.whenFalse());
    boolean isOpen = !areAlike && !Conditions.isSettled(module, condition);
    boolean isFalse = !areAlike && Conditions.is(module, condition, false);
    boolean isTrue = areAlike || Conditions.is(module, condition, true);
    walk(conditional.whenTrue(), fate, moment.inBranch(isOpen, isFalse, null));
    walk(conditional.whenFalse(), fate, moment.inBranch(isOpen, isTrue, null));
  }

  private void match(Expr.Case match, Fate fate, Moment moment) {
    walk(match.subject(), Fate.UNKNOWN, moment);
    Expr first = match.branches().get(0).body();
    boolean areAlike = true;
    for (Expr.Branch branch : match.branches().subList(1, match.branches().size())) {
      areAlike = areAlike && areAlike(first, branch.body());
    }
    boolean isOpen = !areAlike && !Conditions.isSettled(module, match.subject());
    boolean isCopy = false;
    for (Expr.Branch branch : match.branches()) {
      boolean isDead =
          areAlike ? isCopy : Conditions.cannotMatch(match.subject(), branch.pattern());
      Moment.Cause cause = areAlike ? null : new Moment.Matching(branch.pattern());
      walk(branch.body(), fate, moment.inBranch(isOpen, isDead, cause));
      isCopy = true;
    }
  }

  /** One copy then runs whichever branch is taken, and the others are as good as dead. */
  private boolean areAlike(Expr first, Expr second) {
    String text = module.text().content();
    int left = first.span().start();
    int right = second.span().start();
    while (left < first.span().end()
        && right < second.span().end()
        && text.charAt(left) == text.charAt(right)) {
      left++;
      right++;
      // The branches may be laid out in different ways.
      if (isSpace(text, left)
          && isSpace(text, right)
          && left < first.span().end()
          && right < second.span().end()) {
        left = afterSpace(text, left);
        right = afterSpace(text, right);
      }
    }
    return left == first.span().end() && right == second.span().end();
  }

  private static boolean isSpace(String text, int offset) {
    return offset < text.length() && Character.isWhitespace(text.charAt(offset));
  }

  private static int afterSpace(String text, int offset) {
    int end = offset;
    while (isSpace(text, end)) {
      end++;
    }
    return end;
  }

  private void let(Expr.Let let, Fate fate, Moment moment) {
    for (LetDefinition local : let.definitions()) {
      Moment ofBody = moment;
      if (local instanceof Declaration.Value value) {
        definitions.add(value);
        if (value.isFunction()) {
          boolean isUnused =
              module.localBoundBy(value.name()).uses().stream()
                  .allMatch(use -> value.span().contains(use.span()));
          ofBody = moment.inClosure(1, true, isUnused);
        }
      }
      walk(local.body(), Fate.UNKNOWN, ofBody);
    }
    walk(let.body(), fate, moment);
  }
}
