package dev.elmfix.edit;

import static java.util.Objects.requireNonNull;

import dev.elmfix.match.CodeReader;
import dev.elmfix.match.Functions;
import dev.elmfix.match.Match;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.TermReader;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Fixity;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a term in the place of some code, with the parentheses, comments and imports it needs. */
public final class Replacement {

  private final ResolvedModule module;
  private final Term site;
  private final Span span;
  private final Precedence needed;
  private final Names names;
  private final Names.Importer importer;
  private final CodeWriter output;

  /** Fills a template from a match, or throws an {@link UnwritableException}. */
  public static Replacement of(
      ResolvedModule module, Match match, Term template, Names.Importer importer) {
    return of(module, match.site(), match.result(template), importer);
  }

  /**
   * Prints a replacement, or throws an {@link UnwritableException}.
   *
   * @param site a term of the code, or some steps of a composition
   */
  public static Replacement of(
      ResolvedModule module, Term site, Term replacement, Names.Importer importer) {
    if (site.source != null || standTogether(site, module)) {
      return new Replacement(module, site, replacement, importer);
    }
    Term whole = new CodeReader(module).read(compositionAround(site, module));
    List<Term> steps = new ArrayList<>();
    for (Term step : whole.parts) {
      if (step.span().start() == site.last().span().start()) {
        steps.subList(steps.size() - site.parts.size() + 1, steps.size()).clear();
        steps.addAll(replacement.kind == Kind.COMPOSE ? replacement.parts : List.of(replacement));
      } else {
        steps.add(step);
      }
    }
    return new Replacement(module, whole, Functions.composition(steps, whole.notation), importer);
  }

  /** Whether steps are neighbours in one chain of their arrow, with no parentheses between. */
  private static boolean standTogether(Term steps, ResolvedModule module) {
    Expr previous = null;
    for (Term step : steps.parts) {
      if (!(Parents.of(module, step.source) instanceof Expr.Binary link)
          || !link.operator().text().equals(steps.arrow())
          || !(previous == null
              || isAt(link, previous)
              || isAt(Parents.of(module, link), previous))) {
        return false;
      }
      previous = link;
    }
    return true;
  }

  private static boolean isAt(@Nullable Expr expr, Expr other) {
    return expr != null && expr.span().contains(other.span()) && other.span().contains(expr.span());
  }

  private static Expr compositionAround(Term steps, ResolvedModule module) {
    Expr whole = (Expr) requireNonNull(steps.last().source);
    Expr outer = Parents.of(module, whole);
    while (outer != null && TermReader.isComposition(outer.bare())) {
      whole = outer;
      outer = Parents.of(module, whole);
    }
    return whole;
  }

  private Replacement(ResolvedModule module, Term site, Term replacement, Names.Importer importer) {
    this.module = module;
    this.site = site;
    this.importer = importer;
    if (site.source == null) {
      boolean forward = site.notation == Term.Notation.FORWARD;
      span =
          (forward ? site.part(0) : site.last())
              .span()
              .through((forward ? site.last() : site.part(0)).span());
      needed = Precedence.operand(site.arrow(), forward ? Fixity.Side.RIGHT : Fixity.Side.LEFT);
    } else {
      Expr written = mustKeepParentheses() ? site.expr() : (Expr) site.source;
      Expr parent = Parents.of(module, written);
      span = written.span();
      needed = parent == null ? Precedence.ANYTHING : Precedence.of(written, parent);
    }
    names = new Names(module, span);
    output = printWithComments(replacement);
  }

  public List<Edit> edits() {
    return Lists.concat(names.imports(), List.of(output.edit()));
  }

  /** The new code if it is one short line, else the empty string. */
  public String shortText(int longest) {
    Edit edit = output.edit();
    if (edit.span().start() - span.start() + span.end() - edit.span().end() > longest) {
      return "";
    }
    String text = module.text().slice(new Span(span.start(), edit.span().start())) + edit.text();
    return text.length() > longest || text.contains("\n") || text.contains("`") ? "" : text.strip();
  }

  /** Parentheses stay if a comment is between them and their content, or a word touches them. */
  private boolean mustKeepParentheses() {
    String content = module.text().content();
    Span outer = site.span();
    Span inner = site.expr().span();
    return outer.start() != inner.start()
        && (Character.isJavaIdentifierPart(content.charAt(outer.start() - 1))
            || (outer.end() < content.length()
                && Character.isJavaIdentifierPart(content.charAt(outer.end())))
            || !module.syntax().commentsIn(new Span(outer.start(), inner.start())).isEmpty()
            || !module.syntax().commentsIn(new Span(inner.end(), outer.end())).isEmpty());
  }

  /** A comment goes to the line break nearest to where it was, or else before the new code. */
  private CodeWriter printWithComments(Term replacement) {
    CodeWriter plain = print(replacement, List.of(), List.of());
    List<Comment> loose = new ArrayList<>(module.syntax().commentsIn(span));
    loose.removeIf(plain::hasCopied);
    if (!loose.isEmpty()) {
      loose.removeAll(
          AttachedComments.ofRemoved(module.syntax(), span, item -> !plain.hasCopiedFrom(item)));
    }
    if (loose.isEmpty()) {
      return plain;
    }
    CodeWriter placed = print(replacement, List.of(), loose);
    List<Comment> left = placed.unplaced();
    int nextStep = nextStepColumn();
    if (left.isEmpty() || nextStep > 0) {
      placed.commentsBelow(nextStep);
      return placed;
    }
    return print(replacement, left, loose.subList(0, loose.size() - left.size()));
  }

  /** The column of an operator that starts the line right after the old code, else 0. */
  private int nextStepColumn() {
    if (Parents.of(module, site.source) instanceof Expr.Binary binary) {
      int operator = binary.operator().span().start();
      if (operator > span.end()
          && Columns.startsLine(module, operator)
          && module.text().slice(new Span(span.end(), operator)).isBlank()) {
        return module.text().column(operator);
      }
    }
    return 0;
  }

  private CodeWriter print(Term replacement, List<Comment> first, List<Comment> waiting) {
    CodeWriter out = new CodeWriter(module, span, waiting);
    for (Comment comment : first) {
      out.comment(comment);
    }
    new TermPrinter(out, names, importer, new CallStyle(module, site, span))
        .print(replacement, needed, true);
    return out;
  }
}
