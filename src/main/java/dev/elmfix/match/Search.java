package dev.elmfix.match;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Finds each place that a pattern fits, outer places first. */
public final class Search extends TermWalker {
  private final Term pattern;
  private final List<Match> found = new ArrayList<>();

  private Search(Term pattern) {
    this.pattern = pattern;
  }

  public static List<Match> in(ResolvedModule module, Term pattern) {
    Search search = new Search(pattern);
    if (mayFit(pattern.head(), module)) {
      CodeReader reader = new CodeReader(module);
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.Value value) {
          search.walk(reader.read(value.body()));
        }
      }
    }
    return search.found;
  }

  public static List<Match> in(Term code, Term pattern) {
    Search search = new Search(pattern);
    search.walk(code);
    return search.found;
  }

  private static boolean mayFit(Term head, ResolvedModule module) {
    return head.kind != Term.Kind.GLOBAL
        || head.text.equals("Basics.negate")
        || module.uses().keySet().stream().map(Symbol::name).anyMatch(head.bareName()::equals);
  }

  @Override
  protected boolean visit(Term term) {
    // A name alone is replaced alone, which leaves its arguments as they are.
    boolean nameAlone = pattern.kind == Term.Kind.GLOBAL && term.head().source instanceof Expr;
    Term site = nameAlone ? term.head() : term;
    return site.kind != Term.Kind.COMPOSE && visitSteps(site);
  }

  @Override
  protected boolean visitSteps(Term site) {
    Term head = site.lastCalled();
    Term wanted = pattern.head();
    if (head.kind != wanted.kind
        || (head.kind == Term.Kind.GLOBAL && !head.text.equals(wanted.text))) {
      return false;
    }
    List<Match> matches = Matcher.at(pattern, site, true);
    return !matches.isEmpty() && found.add(matches.get(0));
  }
}
