package dev.elmfix.rules.simplify;

import static java.util.Objects.requireNonNull;

import dev.elmfix.rule.Edit;
import dev.elmfix.rule.Fix;
import dev.elmfix.rules.simplify.Term.Kind;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Fixity;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the fix that puts a term in the place of some code. */
final class Replacer {
  private final Surroundings around;
  private final ResolvedModule module;
  private final Term site;
  private final Span span;
  private final Slot slot;
  private final Names names;
  private final NewCode output;

  /**
   * Prints a replacement, or throws an {@link UnwritableException}.
   *
   * @param site a term of the code, or some steps of a composition
   */
  static Replacer of(Surroundings around, Term site, Term replacement, Names.Importer importer) {
    if (site.source != null || standTogether(site, around)) {
      return new Replacer(around, site, replacement, importer);
    }
    Term whole = new CodeReader(around.module).read(compositionAround(site, around));
    List<Term> steps = new ArrayList<>();
    for (Term step : whole.parts) {
      if (step.span().start() == site.last().span().start()) {
        steps.subList(steps.size() - site.parts.size() + 1, steps.size()).clear();
        steps.addAll(replacement.kind == Kind.COMPOSE ? replacement.parts : List.of(replacement));
      } else {
        steps.add(step);
      }
    }
    return new Replacer(around, whole, Functions.composition(steps, whole.notation), importer);
  }

  /** Whether steps are neighbours in one chain of their arrow, with no parentheses between. */
  private static boolean standTogether(Term steps, Surroundings around) {
    Expr previous = null;
    for (Term step : steps.parts) {
      if (!(around.parentOf(step.source) instanceof Expr.Binary link)
          || !link.operator().text().equals(steps.arrow())
          || !(previous == null || isAt(link, previous) || isAt(around.parentOf(link), previous))) {
        return false;
      }
      previous = link;
    }
    return true;
  }

  private static boolean isAt(@Nullable Expr expr, Expr other) {
    return expr != null && expr.span().contains(other.span()) && other.span().contains(expr.span());
  }

  private static Expr compositionAround(Term steps, Surroundings around) {
    Expr whole = (Expr) requireNonNull(steps.last().source);
    Expr outer = around.parentOf(whole);
    while (outer != null && TermReader.isComposition(outer.bare())) {
      whole = outer;
      outer = around.parentOf(whole);
    }
    return whole;
  }

  private Replacer(Surroundings around, Term site, Term replacement, Names.Importer importer) {
    this.around = around;
    this.module = around.module;
    this.site = site;
    if (site.source == null) {
      boolean forward = site.notation == Term.Notation.FORWARD;
      span =
          (forward ? site.part(0) : site.last())
              .span()
              .through((forward ? site.last() : site.part(0)).span());
      slot = Slot.operand(site.arrow(), forward ? Fixity.Side.RIGHT : Fixity.Side.LEFT);
    } else {
      Expr written = mustKeepParentheses() ? site.expr() : (Expr) site.source;
      Expr parent = around.parentOf(written);
      span = written.span();
      slot = parent == null ? Slot.ANYTHING : Slot.of(written, parent);
    }
    String habit =
        site.lastCalled().source instanceof Expr.Variable variable
            ? variable.name().qualifier()
            : "";
    names = new Names(around, span, habit, importer);
    output = printWithComments(replacement);
  }

  Fix fix() {
    List<Edit> edits = new ArrayList<>(names.imports());
    Edit edit = output.edit();
    edits.add(edit);
    Fix fix = Fix.of(edits);
    return DebugUses.of(module).anyIn(edit.span()) ? fix.unsafe(Hazard.DEBUG.sentence) : fix;
  }

  /** The new code if it is one short line, else the empty string. */
  String shortText(int longest) {
    Edit edit = output.edit();
    if (edit.span().start() - span.start() + span.end() - edit.span().end() > longest) {
      return "";
    }
    String text = module.text().slice(new Span(span.start(), edit.span().start())) + edit.text();
    return text.length() > longest || text.contains("\n") || text.contains("`") ? "" : text.strip();
  }

  /** Whether a {@code Debug.log} of the old code is gone. */
  boolean dropsLog() {
    for (Name log : DebugUses.of(module).logsIn(output.edit().span())) {
      if (output.copiesOf(log.span().start()) == 0) {
        return true;
      }
    }
    return false;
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
  private NewCode printWithComments(Term replacement) {
    NewCode plain = print(replacement, List.of(), List.of());
    List<Comment> loose = plain.uncopiedComments();
    if (loose.isEmpty()) {
      return plain;
    }
    NewCode placed = print(replacement, List.of(), loose);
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
    if (around.parentOf(site.source) instanceof Expr.Binary binary) {
      int operator = binary.operator().span().start();
      if (operator > span.end()
          && around.startsLine(operator)
          && module.text().slice(new Span(span.end(), operator)).isBlank()) {
        return module.text().column(operator);
      }
    }
    return 0;
  }

  private NewCode print(Term replacement, List<Comment> first, List<Comment> waiting) {
    NewCode out = new NewCode(module, span, waiting);
    for (Comment comment : first) {
      out.comment(comment);
    }
    new Printer(out, names, new Manner(around, site, span)).printReplacement(replacement, slot);
    return out;
  }
}
