package dev.elmfix.rules.simplify.rewrite;

import static java.util.stream.Collectors.toSet;

import dev.elmfix.edit.Names;
import dev.elmfix.edit.ProjectImporter;
import dev.elmfix.edit.Replacement;
import dev.elmfix.edit.UnwritableException;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.match.Match;
import dev.elmfix.match.Search;
import dev.elmfix.match.Term;
import dev.elmfix.semantic.CallGraph;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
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

  /** Makes the rule for one entry of {@code rewrites}, or throws a {@link RewriteException}. */
  public Rewrite(String name, String match, Optional<String> replace, Optional<String> because) {
    this.name = name;
    this.match = oneLine(match);
    this.replace = replace.map(Rewrite::oneLine);
    this.because = because;
    sides = RewriteSides.read(match, replace);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Description description() {
    return new Description(
        name,
        "Reports `" + match + "`.",
        reason(),
        replace.map(text -> "Writes `" + text + "` in its place.").orElse(""),
        match,
        replace.orElse(""));
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Term template = sides.replacement();
    for (ResolvedModule module : codebase.editableModules()) {
      List<Match> matches = Search.in(module, sides.pattern());
      if (template == null) {
        matches.forEach(found -> report(module, found, findings));
      } else if (!matches.isEmpty()) {
        // What the replacement is made of must not be rewritten into a call of it.
        Set<String> exempt = reachedFrom(template, module);
        Names.Importer importer =
            new ProjectImporter(codebase.workspace(), module.module(), template);
        for (Match found : matches) {
          Declaration owner =
              module.syntax().declarationAt(found.site().word().start()).orElseThrow();
          if (!exempt.contains(owner.name().text())) {
            Findings.Draft draft = report(module, found, findings);
            try {
              draft.fix(Fix.of(Replacement.of(module, found, template, importer)));
            } catch (UnwritableException e) {
              draft.details(reason(), "This one has no automatic fix. " + e.getMessage());
            }
          }
        }
      }
    }
  }

  /** The module's own definitions that a term uses, directly or through others. */
  private static Set<String> reachedFrom(Term term, ResolvedModule module) {
    List<Symbol> own = new ArrayList<>();
    for (Term part : term.flattened()) {
      if (part.kind == Term.Kind.GLOBAL && part.moduleName().equals(module.module().name())) {
        own.add(Symbol.of(module.module(), Symbol.Kind.VALUE, part.bareName()));
      }
    }
    return Reachable.from(own, value -> CallGraph.calleesIn(module, value)).stream()
        .filter(value -> value.home().equals(module.module().path()))
        .map(Symbol::name)
        .collect(toSet());
  }

  private Findings.Draft report(ResolvedModule module, Match found, Findings findings) {
    String message =
        replace.isPresent()
            ? "Write `" + replace.get() + "` instead of `" + match + "`"
            : "`" + match + "` is not allowed in this project";
    return findings
        .add(module.module(), found.site().word(), message)
        .subject(match)
        .details(reason());
  }

  private String reason() {
    return because.orElse("This project has a rewrite against it in elm-fix.json.");
  }

  private static String oneLine(String pattern) {
    return String.join(" ", pattern.lines().map(String::strip).toList()).strip();
  }
}
