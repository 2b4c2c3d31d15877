package dev.elmfix.rules.simplify;

import dev.elmfix.rules.simplify.Term.Kind;
import java.util.List;

/** Tells findings of one kind apart by the names at their place, which no layout changes. */
final class Subjects {
  private static final int DEPTH = 2;
  private static final int WIDTH = 4;

  private Subjects() {}

  static String of(String kind, Term site) {
    StringBuilder subject = new StringBuilder(kind).append(':');
    outline(site.kind == Kind.COMPOSE ? site.last() : site, DEPTH, subject);
    return subject.toString();
  }

  /** Larger parts are left out, so that work on them does not make an old finding new. */
  private static void outline(Term term, int depth, StringBuilder out) {
    if (term.parts.isEmpty()) {
      out.append(' ').append(term.kind == Kind.OPAQUE ? "" : term.text);
    } else if (term.notation == Term.Notation.DOT) {
      outline(term.last(), depth, out);
      out.append('.').append(term.head().text);
    } else if (term.kind == Kind.IF || term.kind == Kind.CASE) {
      outline(term.part(0), depth == DEPTH ? 1 : 0, out);
    } else if (term.kind == Kind.APPLY && depth > 0) {
      // What flows into a pipeline's step changes whenever a step is added before it.
      List<Term> parts = term.notation == Term.Notation.FORWARD ? term.allButLast() : term.parts;
      for (Term part : parts.subList(0, Math.min(parts.size(), WIDTH))) {
        outline(part, depth - 1, out);
      }
    }
  }
}
