package dev.elmfix.rules.simplify;

import dev.elmfix.rules.simplify.Term.Kind;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collapses in one step what the laws would take thousands of rounds of fixes for, a link each. */
final class LongChains {
  private static final int LONG = 50;
  private static final String WHY =
      "Both give the same result, and the second is shorter and does less work.";

  /** For each link of a long chain that was looked at, whether that chain was collapsed. */
  private final IdentityHashMap<Term, Boolean> links = new IdentityHashMap<>(2);

  /** Whether a term is a link of a chain that has its finding already. */
  boolean covers(Term term) {
    return !links.isEmpty() && links.getOrDefault(term, false);
  }

  @Nullable Proposal propose(Term call) {
    return switch (call.standardName()) {
      case "::", "++" -> links.containsKey(call) ? null : ofList(call);
      case "Basics.identity" -> ofIdentity(call);
      case "Platform.Cmd.batch", "Platform.Sub.batch" -> ofBatch(call);
      default -> null;
    };
  }

  private @Nullable Proposal ofList(Term first) {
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
      links.put(link, collapses);
      items.addAll(link.is("::", 2) ? List.of(link.part(1)) : link.part(1).parts);
    }
    items.addAll(tail.kind == Kind.LIST ? tail.parts : List.of());
    Term list = Term.of(Kind.LIST, items);
    return collapses
        ? Proposal.of(
            first,
            "These items can be one list",
            WHY,
            tail.kind == Kind.LIST ? list : Term.call("++", list, tail))
        : null;
  }

  private @Nullable Proposal ofIdentity(Term outermost) {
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
    return Proposal.of(outermost, "These calls of `identity` do nothing", WHY, value);
  }

  private static @Nullable Proposal ofBatch(Term batch) {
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
        ? Proposal.of(
            batch,
            "This batch needs no `none` and no batch inside",
            WHY,
            batch.with(List.of(batch.head(), Term.of(Kind.LIST, kept))))
        : null;
  }
}
