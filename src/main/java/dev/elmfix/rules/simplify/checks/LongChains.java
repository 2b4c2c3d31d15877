package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.support.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies a very long chain of calls in one fix. The laws would need a round of fixes per call.
 */
public final class LongChains {
  private static final int LONG = 50;
  private static final String WHY =
      "Both give the same result, and the second is shorter and does less work.";

  /** For each link of a long chain that was looked at, whether that chain was collapsed. */
  private final IdentityHashMap<Term, Boolean> links = new IdentityHashMap<>(2);

  private final Set<Term> listLinks = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final IdentityHashMap<Term, Term> knownResults = new IdentityHashMap<>(2);

  /** Whether a term is a link of a chain that has its finding already. */
  public boolean covers(Term term) {
    return !links.isEmpty() && links.getOrDefault(term, false);
  }

  /**
   * A simplification for the chain that a call starts; {@code step} simplifies one call safely, if
   * it can.
   */
  public @Nullable Simplification simplify(Term call, Function<Term, @Nullable Term> step) {
    return switch (call.standardName()) {
      case "::", "++" -> listLinks.contains(call) ? null : ofList(call);
      case "Basics.identity" -> ofIdentity(call);
      case "Platform.Cmd.batch", "Platform.Sub.batch" -> ofBatch(call);
      default -> ofConstant(call, step);
    };
  }

  /**
   * Applies a law again and again to its own result, if the site starts a long chain of one
   * function.
   */
  public Term repeated(Term site, Term first, Function<Term, @Nullable Term> law) {
    String name = site.standardName();
    Term link = site;
    for (int length = 0; length < LONG; length++, link = link.last()) {
      if (!isLink(link, name)) {
        return first;
      }
    }
    Term result = first;
    while (isLink(result, name) && isLink(result.last(), name)) {
      Term next = law.apply(result);
      if (next == null || next.equals(result)) {
        break;
      }
      result = next;
    }
    Term rest = result;
    while (rest.source == null && isLink(rest, name)) {
      rest = rest.last();
    }
    for (link = site.last(); isLink(link, name) && link.source != rest.source; link = link.last()) {
      links.put(link, true);
    }
    return result;
  }

  private static boolean isLink(Term term, String name) {
    return term.kind == Kind.APPLY && term.standardName().equals(name);
  }

  private @Nullable Simplification ofConstant(Term call, Function<Term, @Nullable Term> step) {
    if (!links.containsKey(call)) {
      workOut(call, step);
    }
    Term value = knownResults.isEmpty() ? null : knownResults.get(call);
    return value == null
        ? null
        : Simplification.of(call, "The result of these calls is known", WHY, value);
  }

  /** Follows calls from the innermost outwards, for as long as each comes down to a plain value. */
  private void workOut(Term outermost, Function<Term, @Nullable Term> step) {
    int length = 0;
    Term value = outermost;
    for (; value.kind == Kind.APPLY; value = value.last()) {
      length++;
    }
    if (length < LONG) {
      return;
    }
    Deque<Term> innermostFirst = new ArrayDeque<>();
    for (Term link = outermost; link.kind == Kind.APPLY; link = link.last()) {
      innermostFirst.push(link);
      links.putIfAbsent(link, false);
    }
    List<Term> done = new ArrayList<>();
    for (Term link : innermostFirst) {
      Term result = step.apply(link.with(Lists.concat(link.allButLast(), List.of(value))));
      if (result == null || !result.parts.isEmpty()) {
        break;
      }
      value = result;
      done.add(link);
    }
    if (done.size() >= LONG) {
      knownResults.put(done.remove(done.size() - 1), value);
      done.forEach(link -> links.put(link, true));
    }
  }

  private @Nullable Simplification ofList(Term first) {
    List<Term> chain = new ArrayList<>();
    Term tail = first;
    while (tail.notation == Term.Notation.INFIX
        && (tail.is("::", 2) || (tail.is("++", 2) && tail.part(1).kind == Kind.LIST))) {
      chain.add(tail);
      tail = tail.last();
    }
    if (chain.size() < LONG) {
      return null;
    }
    boolean collapses = tail.kind == Kind.LIST || chain.stream().anyMatch(link -> link.is("++", 2));
    List<Term> items = new ArrayList<>();
    for (Term link : chain) {
      listLinks.add(link);
      links.put(link, collapses);
      items.addAll(link.is("::", 2) ? List.of(link.part(1)) : link.part(1).parts);
    }
    items.addAll(tail.kind == Kind.LIST ? tail.parts : List.of());
    Term list = Term.of(Kind.LIST, items);
    return collapses
        ? Simplification.of(
            first,
            "These items can be one list",
            WHY,
            tail.kind == Kind.LIST ? list : Term.call("++", list, tail))
        : null;
  }

  private @Nullable Simplification ofIdentity(Term outermost) {
    List<Term> chain = new ArrayList<>();
    Term value = outermost;
    while (value.is("Basics.identity", 1)) {
      chain.add(value);
      value = value.last();
    }
    if (chain.size() < LONG) {
      return null;
    }
    chain.forEach(link -> links.put(link, true));
    return Simplification.of(outermost, "These calls of `identity` do nothing", WHY, value);
  }

  private static @Nullable Simplification ofBatch(Term batch) {
    if (batch.parts.size() != 2
        || batch.last().kind != Kind.LIST
        || batch.last().parts.size() < LONG) {
      return null;
    }
    String name = batch.standardName();
    List<Term> kept = new ArrayList<>();
    boolean changed = false;
    for (Term item : batch.last().parts) {
      boolean isNested = item.is(name, 1) && item.last().kind == Kind.LIST;
      boolean isNone = item.is(name.replace("batch", "none"), 0);
      kept.addAll(isNested ? item.last().parts : isNone ? List.of() : List.of(item));
      changed |= isNested || isNone;
    }
    return changed
        ? Simplification.of(
            batch,
            "This batch needs no `none` and no batch inside",
            WHY,
            batch.with(List.of(batch.head(), Term.of(Kind.LIST, kept))))
        : null;
  }
}
