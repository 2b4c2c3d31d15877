package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Simplifications that count or compare the items of a list that is spelled out. */
public final class ListLiterals {
  private ListLiterals() {}

  public static @Nullable Simplification simplify(Term call) {
    Term last = call.last();
    boolean isArray = last.is("Array.fromList", 1);
    Term list =
        isArray || last.is("Set.fromList", 1) || last.is("Dict.fromList", 1) ? last.last() : last;
    if (list.kind != Kind.LIST) {
      return null;
    } else if (call.is("Set.fromList", 1) || call.is("Dict.fromList", 1)) {
      return withoutRepeats(call, list.parts);
    }
    Term result = isArray ? ofArray(call, list.parts) : ofItems(call, list.parts);
    return result == null ? null : ConstantFolding.known(call, result);
  }

  private static @Nullable Term ofItems(Term call, List<Term> items) {
    Term first = call.part(1);
    if (call.is("List.length", 1)) {
      return Term.integer(items.size());
    } else if (call.is("List.drop", 2) && isIndex(first, items)) {
      return Term.of(Kind.LIST, items.subList((int) first.number(), items.size()));
    } else if (call.is("List.member", 2) || call.is("Set.member", 2) || call.is("Dict.member", 2)) {
      for (Term item : items) {
        if (!Comparisons.differ(first, keyOf(item, call))) {
          return null;
        }
      }
      return Term.bool(false);
    } else if (call.is("List.filterMap", 2) && Compositions.isIdentity(first)) {
      return unwrapped(items, "Maybe.Just");
    } else if (call.is("Task.sequence", 1)) {
      Term values = unwrapped(items, "Task.succeed");
      return values == null ? null : Term.call("Task.succeed", values);
    }
    return null;
  }

  private static @Nullable Term ofArray(Term call, List<Term> items) {
    if (!isIndex(call.part(1), items)) {
      return null;
    }
    int index = (int) call.part(1).number();
    if (call.is("Array.get", 2)) {
      return Term.call("Maybe.Just", items.get(index));
    } else if (!call.is("Array.set", 3)) {
      return null;
    }
    List<Term> changed = new ArrayList<>(items);
    changed.set(index, call.part(2));
    return Term.call("Array.fromList", Term.of(Kind.LIST, changed));
  }

  private static @Nullable Simplification withoutRepeats(Term call, List<Term> items) {
    Set<Term> later = new HashSet<>();
    Deque<Term> kept = new ArrayDeque<>();
    Term repeated = null;
    boolean allConstant = true;
    for (int index = items.size() - 1; index >= 0; index--) {
      Term key = keyOf(items.get(index), call);
      if (later.add(key)) {
        kept.addFirst(items.get(index));
      } else {
        repeated = key;
        allConstant &= Comparisons.isConstant(key);
      }
    }
    if (repeated == null) {
      return null;
    }
    return Simplification.of(
            repeated.span(),
            "This key comes again later in the same `" + call.head().text + "`",
            "Only the last one counts. If another key was meant, correct it; otherwise remove this one.",
            call.with(List.of(call.head(), Term.of(Kind.LIST, List.copyOf(kept)))))
        .unsafe(allConstant ? null : Hazard.NAN, List.of(call.head()));
  }

  private static Term keyOf(Term item, Term call) {
    return item.kind == Kind.TUPLE && call.standardName().startsWith("Dict.") ? item.part(0) : item;
  }

  private static boolean isIndex(Term term, List<Term> items) {
    return term.number() >= 0 && term.number() < items.size();
  }

  private static @Nullable Term unwrapped(List<Term> items, String wrapper) {
    List<Term> values = new ArrayList<>();
    for (Term item : items) {
      if (!item.is(wrapper, 1)) {
        return null;
      }
      values.add(item.last());
    }
    return Term.of(Kind.LIST, values);
  }
}
