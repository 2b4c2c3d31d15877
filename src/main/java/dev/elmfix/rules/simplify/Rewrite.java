package dev.elmfix.rules.simplify;

import dev.elmfix.rule.Description;
import dev.elmfix.rule.Findings;
import dev.elmfix.rule.ProjectRule;
import dev.elmfix.rule.Rule;
import dev.elmfix.rules.simplify.Term.Kind;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A team's own rule: a pattern that is forbidden, and perhaps what to write in its place. */
public final class Rewrite implements ProjectRule {
  private final String name;
  private final String match;
  private final Optional<String> replace;
  private final Optional<String> because;
  private final RewriteSides sides;
  private final Set<String> replacementModules = new HashSet<>();

  private Rewrite(String name, String match, Optional<String> replace, Optional<String> because) {
    this.name = name;
    this.match = oneLine(match);
    this.replace = replace.map(Rewrite::oneLine);
    this.because = because;
    sides = RewriteSides.read(match, replace);
    Term replacement = sides.replacement();
    for (Term part : replacement == null ? List.<Term>of() : replacement.flattened()) {
      if (part.kind == Kind.GLOBAL && !part.isOperator()) {
        replacementModules.add(part.moduleName());
      }
    }
  }

  /**
   * Makes the rule for one entry of {@code rewrites}.
   *
   * @throws RewriteException if a pattern does not parse or makes no sense
   */
  public static Rule of(
      String name, String match, Optional<String> replace, Optional<String> because) {
    return new Rewrite(name, match, replace, because);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Description description() {
    return new Description(
        "Reports `" + match + "`.",
        reason(),
        replace.map(text -> "Writes `" + text + "` in its place.").orElse(""),
        match,
        replace.orElse(""));
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      if (!mayMatch(module)) {
        continue;
      }
      Term replacement = sides.replacement();
      // What the replacement is made of must not be rewritten into a call of it.
      Set<String> exempt =
          replacement == null ? Set.of() : SelfReference.reachedFrom(replacement, module);
      Names.Importer importer =
          new ProjectImporter(codebase.workspace(), module.module(), replacementModules);
      CodeReader reader = new CodeReader(module);
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.Value value
            && !exempt.contains(value.name().text())) {
          new Search(new Surroundings(module, value), importer, findings)
              .walk(reader.read(value.body()));
        }
      }
    }
  }

  private boolean mayMatch(ResolvedModule module) {
    Term head = sides.pattern().head();
    if (head.kind != Kind.GLOBAL || head.text.equals("Basics.negate")) {
      return true;
    }
    String wanted = head.bareName();
    for (Symbol used : module.uses().keySet()) {
      if (used.name().equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  private String reason() {
    return because.orElse("This project has a rewrite against it in elm-fix.json.");
  }

  private static String oneLine(String pattern) {
    return String.join(" ", pattern.lines().map(String::strip).toList()).strip();
  }

  private final class Search extends SiteWalker {
    private final Surroundings around;
    private final Names.Importer importer;
    private final Findings findings;

    Search(Surroundings around, Names.Importer importer, Findings findings) {
      this.around = around;
      this.importer = importer;
      this.findings = findings;
    }

    @Override
    boolean visit(Term term) {
      // A name alone is replaced alone, which leaves its arguments as they are.
      boolean nameAlone = sides.pattern().kind == Kind.GLOBAL && term.head().source instanceof Expr;
      Term site = nameAlone ? term.head() : term;
      return site.kind != Kind.COMPOSE && visitSteps(site);
    }

    @Override
    boolean visitSteps(Term site) {
      Term head = site.lastCalled();
      Term wanted = sides.pattern().head();
      if (head.kind != wanted.kind
          || (head.kind == Kind.GLOBAL && !head.text.equals(wanted.text))) {
        return false;
      }
      List<Match> matches = Matcher.at(sides.pattern(), site, true);
      if (!matches.isEmpty()) {
        report(site, matches.get(0));
      }
      return !matches.isEmpty();
    }

    private void report(Term site, Match found) {
      String message =
          replace.isPresent()
              ? "Write `" + replace.get() + "` instead of `" + match + "`"
              : "`" + match + "` is not allowed in this project";
      Findings.Draft draft =
          findings
              .add(around.module.module(), Proposal.wordOf(site), message)
              .subject(match)
              .details(reason());
      Term replacement = sides.replacement();
      if (replacement == null) {
        return;
      }
      try {
        Term result = found.result(replacement);
        if (SelfReference.isFreedBy(found, site, around)) {
          throw new UnwritableException("It would take a recursive call out of its lambda.", false);
        }
        draft.fix(Replacer.of(around, site, result, importer).fix());
      } catch (UnwritableException e) {
        draft.details(reason(), "This one has no automatic fix. " + e.reason());
      }
    }
  }
}
