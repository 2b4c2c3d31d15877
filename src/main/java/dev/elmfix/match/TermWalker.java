package dev.elmfix.match;

import dev.elmfix.match.Term.Kind;
import java.util.List;

/**
 * Visits each place in a declaration where a pattern may fit: a call once, however it is written.
 */
public abstract class TermWalker {
  /** The most steps of a composition that one pattern spans. */
  private static final int MOST_STEPS = 6;

  /** Looks at a term, and says whether that led to a finding. */
  protected abstract boolean visit(Term term);

  /** The same for some neighbouring steps of a composition. */
  protected abstract boolean visitSteps(Term steps);

  protected void walkIf(Term choice) {
    walkFrom(choice, 0);
  }

  public final boolean walk(Term term) {
    boolean found = visit(term);
    if (term.kind == Kind.COMPOSE) {
      walkComposition(term);
    } else if (term.kind == Kind.IF) {
      walkIf(term);
    } else if (term.kind == Kind.CASE) {
      for (int index = 0; index < term.parts.size(); index += 2) {
        walk(term.part(index));
      }
    } else if (term.kind == Kind.LAMBDA || term.kind == Kind.DEFINITION) {
      walk(term.last());
    } else if (!term.parts.isEmpty()) {
      boolean startsWithName =
          term.kind == Kind.UPDATE || (term.kind == Kind.APPLY && term.head().parts.isEmpty());
      walkFrom(term, startsWithName ? 1 : 0);
    }
    return found;
  }

  private void walkFrom(Term term, int first) {
    for (int index = first; index < term.parts.size(); index++) {
      walk(term.part(index));
    }
  }

  private void walkComposition(Term chain) {
    List<Term> steps = chain.parts;
    for (int end = 1; end <= steps.size(); end++) {
      Term last = steps.get(end - 1);
      boolean done = walk(last) || Functions.isTransparent(last);
      for (int size = 2; !done && size <= Math.min(end, MOST_STEPS); size++) {
        done =
            visitSteps(size == steps.size() ? chain : chain.with(steps.subList(end - size, end)));
      }
    }
  }
}
