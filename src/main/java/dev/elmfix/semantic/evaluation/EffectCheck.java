package dev.elmfix.semantic.evaluation;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds code that logs or crashes on purpose, and that an edit drops, repeats or moves. */
final class EffectCheck {
  private final Codebase codebase;
  private final Effects effects;
  private final Trace before;

  /** The locals and fields that may be functions which act. */
  private final Set<String> actingLocals = new HashSet<>();

  /** A mention that acts, with all that decides whether and how often it does. */
  private record Act(Reference reference, String circumstances) {}

  EffectCheck(Codebase codebase, TypeFacts types, Trace before) {
    this.codebase = codebase;
    this.before = before;
    effects = Effects.of(codebase);
    if (effects.mayBeGivenOne(Symbol.of(before.module.module(), before.definition))) {
      for (Reference reference : before.references) {
        if (reference.symbol() == null
            && (reference.given() > 0 || types.mayHoldFunction(before.module, reference.expr()))) {
          actingLocals.add(reference.name());
        }
      }
    }
  }

  boolean hasAny() {
    return !actsOf(before, false).isEmpty();
  }

  Optional<Difference> compare(Trace after, boolean removesLogs) {
    List<Act> then = actsOf(before, removesLogs);
    List<Act> now = actsOf(after, removesLogs);
    int same = 0;
    while (same < Math.min(then.size(), now.size())
        && then.get(same).circumstances().equals(now.get(same).circumstances())) {
      same++;
    }
    if (same == then.size() && same == now.size()) {
      return Optional.empty();
    }
    Reference reference = (same < then.size() ? then : now).get(same).reference();
    boolean isDropped = count(now, reference) < count(then, reference);
    boolean isDebug =
        DebugCalls.LOG.equals(reference.symbol()) || DebugCalls.TODO.equals(reference.symbol());
    return Optional.of(
        new Difference(
            (isDropped ? "It would drop a use of " : "It would change when or how often Elm runs ")
                + reference.quoted()
                + (isDebug ? "." : ", which may log or crash on purpose."),
            isDropped
                && reference.symbol() != null
                && !DebugCalls.TODO.equals(reference.symbol())));
  }

  private static long count(List<Act> acts, Reference like) {
    return acts.stream().filter(act -> act.reference().name().equals(like.name())).count();
  }

  private List<Act> actsOf(Trace trace, boolean withoutLogs) {
    List<Act> acts = new ArrayList<>();
    for (Reference reference : trace.references) {
      boolean mayAct =
          reference.symbol() == null
              ? actingLocals.contains(reference.name())
              : effects.acts(reference)
                  && !(withoutLogs && DebugCalls.LOG.equals(reference.symbol()));
      if (mayAct && (effects.actsAtStart(reference) || !isDead(trace.module, reference.moment()))) {
        acts.add(new Act(reference, circumstances(trace.module, reference)));
      }
    }
    return acts;
  }

  private boolean isDead(ResolvedModule module, Moment start) {
    for (Moment moment = start; moment != null; moment = moment.parent()) {
      if (moment.cause() instanceof Moment.Matching branch
          && needsUnbuilt(module, branch.pattern())) {
        return true;
      }
    }
    return start.isDead();
  }

  /** Whether a pattern asks for a variant that nothing makes. */
  private boolean needsUnbuilt(ResolvedModule module, Pattern pattern) {
    if (pattern instanceof Pattern.Constructor constructor) {
      Symbol variant = module.symbol(constructor.name()).orElse(null);
      if (variant != null
          && !codebase.isPublic(variant)
          && codebase.usersOf(variant).stream()
              .allMatch(user -> user.usesOf(variant).stream().allMatch(Use::inPattern))) {
        return true;
      }
    }
    return pattern.children().stream().anyMatch(child -> needsUnbuilt(module, child));
  }

  /** The functions around a callback decide how often it runs, as {@code List.take} does. */
  private static String circumstances(ResolvedModule module, Reference reference) {
    StringBuilder text = new StringBuilder(reference.name() + " " + reference.moment().waits());
    for (Moment moment = reference.moment(); moment != null; moment = moment.parent()) {
      if (moment.cause() instanceof Moment.RunBy runner) {
        appendCore(module, runner.whole(), runner.part(), text);
      }
    }
    return text.toString();
  }

  private static void appendCore(ResolvedModule module, Expr expr, Expr part, StringBuilder text) {
    if (expr.span().equals(part.span())) {
      text.append(" _");
    } else if (expr instanceof Expr.Variable) {
      module
          .symbol(expr)
          .filter(symbol -> symbol.isFromAuthor("elm") && !symbol.module().equals("Debug"))
          .filter(symbol -> !symbol.isCore("Basics", "identity"))
          .ifPresent(symbol -> text.append(' ').append(symbol.qualifiedName()));
    } else {
      expr.forEachChild(child -> appendCore(module, child, part, text));
    }
  }
}
