package dev.elmfix.edit;

import dev.elmfix.match.Branches;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.match.Term.Notation;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** How the replaced code was written, so that a pipeline stays one and long code stays broken. */
final class CallStyle {
  private final ResolvedModule module;
  private final SourceText text;
  private final Term site;
  private final Span span;
  private final IdentityHashMap<Term, Boolean> multiline = new IdentityHashMap<>();

  CallStyle(ResolvedModule module, Term site, Span span) {
    this.module = module;
    this.text = module.text();
    this.site = site;
    this.span = span;
  }

  /**
   * How to write a new call.
   *
   * @param isOutermost whether the call is the whole replacement, or is reached from it through
   *     last arguments
   */
  Notation of(Term call, boolean isOutermost) {
    Term head = call.head();
    if (call.notation != Notation.PLAIN && call.notation != Notation.INFIX) {
      return call.notation;
    } else if (isInfix(call)) {
      return Notation.INFIX;
    }
    Term last = call.last();
    Expr.Binary pipe = pipeOf(last);
    if (pipe != null) {
      return pipe.operator().text().equals("|>") ? Notation.FORWARD : Notation.BACKWARD;
    } else if (head.kind == Kind.ACCESSOR
        && call.parts.size() == 2
        && (last.kind == Kind.LOCAL
            || last.notation == Notation.DOT
            || site.notation == Notation.DOT)) {
      return Notation.DOT;
    }
    boolean isNewCall = last.source == null && last.kind == Kind.APPLY && !isInfix(last);
    boolean wasPiped = site.notation == Notation.FORWARD || site.notation == Notation.BACKWARD;
    return isOutermost && isNewCall && wasPiped && site.kind == Kind.APPLY
        ? site.notation
        : Notation.PLAIN;
  }

  /** An operator that was a step of a pipeline, as in {@code |> (++) start}, stays one. */
  private boolean isInfix(Term call) {
    boolean wasStep =
        site.kind == Kind.APPLY
            && site.notation == Notation.FORWARD
            && (call.head().source != null
                || (site.head().isOperator() && pipeOf(call.last()) != null));
    return call.head().isOperator() && call.parts.size() == 3 && !wasStep;
  }

  /** The qualifier of the function that the old code called, or the empty string. */
  String oldQualifier() {
    return site.lastCalled().source instanceof Expr.Variable called
        ? called.name().qualifier()
        : "";
  }

  /** The column of the old code's operators if they started their lines, else 0. */
  int operatorColumn() {
    Node operator = null;
    if (site.source instanceof Expr expr && expr.bare() instanceof Expr.Binary binary) {
      operator = binary.operator();
    } else if (site.kind == Kind.COMPOSE
        && Parents.of(module, site.part(0).source) instanceof Expr.Binary link) {
      operator = link.operator();
    }
    return operator == null ? 0 : columnIfFirst(operator);
  }

  /** The column of the pipe that a term was passed through, or else {@link #operatorColumn}. */
  int pipeColumn(Term argument) {
    Expr.Binary pipe = pipeOf(argument);
    int column = pipe == null ? 0 : columnIfFirst(pipe.operator());
    return column > 0 || site.notation != Notation.FORWARD ? column : operatorColumn();
  }

  /** Whether a term will take more than one line. */
  boolean isMultiline(Term term) {
    if (term.source != null) {
      return text.isMultiline(term.span());
    } else if (term.kind == Kind.PATCHED) {
      return isMultiline(term.part(0));
    } else if (Branches.isBranching(term)) {
      return true;
    }
    Boolean known = multiline.get(term);
    if (known == null) {
      known = false;
      for (Term part : term.parts) {
        known = known || isMultiline(part) || hadOwnLine(part, term.kind);
      }
      multiline.put(term, known);
    }
    return known;
  }

  /** Whether a part of a new term was on a line of its own in an old term of that kind. */
  boolean hadOwnLine(Term part, Kind kind) {
    Term old = part.kind == Kind.PATCHED ? part.part(0) : part;
    if (old.source instanceof Expr.Field field) {
      return text.isMultiline(span) && span.contains(field.span());
    }
    Expr parent = old.source == null ? null : Parents.of(module, old.source);
    if (parent == null || !span.contains(parent.span())) {
      return false;
    } else if (kind == Kind.LIST) {
      boolean isCons = parent instanceof Expr.Binary link && link.operator().text().equals("::");
      return (isCons || parent instanceof Expr.ListOf) && text.isMultiline(parent.span());
    }
    boolean sameKind =
        kind == Kind.LAMBDA
            ? parent instanceof Expr.Lambda
            : kind == Kind.APPLY && parent instanceof Expr.Call;
    return sameKind
        && old.span().start() > parent.span().start()
        && Columns.startsLine(module, old.span().start());
  }

  /** The offset of a term's first part that comes from the old code; 0 if all of it is new. */
  int startOf(Term term) {
    if (term.source != null) {
      return term.span().start();
    }
    for (Term part : term.parts) {
      int start =
          term.kind == Kind.LIST && Parents.of(module, part.source) instanceof Expr.ListOf list
              ? list.span().start()
              : startOf(part);
      if (start > 0) {
        return start;
      }
    }
    return 0;
  }

  /** Where the old list that had an item ends; 0 if there was none. */
  int endOfList(Term item) {
    return Parents.of(module, item.source) instanceof Expr.ListOf list ? list.span().end() : 0;
  }

  /** Whether a new term holds the steps that a pipeline took before it reached the old code. */
  boolean holdsStartOfPipeline(Term term) {
    if (term.source == null) {
      return term.parts.stream().anyMatch(this::holdsStartOfPipeline);
    }
    Expr.Binary pipe = pipeOf(term);
    return pipe != null
        && pipe.operator().text().equals("|>")
        && term.notation == Notation.FORWARD
        && term.kind == Kind.APPLY;
  }

  int columnOf(Term old) {
    return text.column(old.expr().span().start());
  }

  /** The pipe through which the old code passed a term to a function. */
  private Expr.@Nullable Binary pipeOf(Term argument) {
    if (argument.source != null
        && Parents.of(module, argument.source) instanceof Expr.Binary binary
        && span.contains(binary.span())) {
      boolean isLeft = binary.span().start() == argument.span().start();
      return binary.operator().text().equals(isLeft ? "|>" : "<|") ? binary : null;
    }
    return null;
  }

  private int columnIfFirst(Node node) {
    int offset = node.span().start();
    return Columns.startsLine(module, offset) ? text.column(offset) : 0;
  }
}
