package dev.elmfix.rules.simplify.checks;

import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list as the items that {@code ::} puts in front, and what it puts them in front of. */
public record ConsChain(List<Term> items, Term tail) {
  private static final int MOST_ITEMS = 50;

  public static ConsChain of(Term list) {
    List<Term> items = new ArrayList<>();
    Term tail = list;
    while (tail.is("::", 2) && items.size() < MOST_ITEMS) {
      items.add(tail.part(1));
      tail = tail.last();
    }
    return new ConsChain(items, tail);
  }

  /**
   * Applies a law that picks items from anywhere in a list, to a call whose list is such a chain.
   * One more item stands for the tail, which the law must either drop or leave at the end.
   */
  public static @Nullable Term rewrite(Term call, Function<Term, @Nullable Term> law) {
    ConsChain chain = of(call.last());
    Term rest = Term.fresh("rest", Term.Notation.FORWARD);
    Term list = Term.of(Kind.LIST, Lists.concat(chain.items, List.of(rest)));
    Term result = law.apply(call.with(Lists.concat(call.allButLast(), List.of(list))));
    if (result == null || !result.flattened().contains(rest)) {
      return result;
    }
    Term joined = chain.tail;
    List<Term> items = result.last().allButLast();
    for (int index = items.size() - 1; index >= 0; index--) {
      joined = Term.call("::", items.get(index), joined);
    }
    return result.with(Lists.concat(result.allButLast(), List.of(joined)));
  }

  List<Term> knownItems() {
    return tail.kind == Kind.LIST ? Lists.concat(items, tail.parts) : items;
  }
}
