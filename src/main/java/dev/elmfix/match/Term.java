package dev.elmfix.match;

import static java.util.Objects.requireNonNull;

import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as the matcher sees it: names are resolved, parentheses are gone, and a call is the
 * same however it is written. Code, patterns and replacements are all terms. A term that has a
 * source is printed by copying it.
 */
public final class Term {
  /** What a term is, and what its text and parts hold. */
  public enum Kind {
    /** A top-level name with its module's name, or an operator. */
    GLOBAL,
    LOCAL,
    /** A variable of a pattern. */
    VARIABLE,
    /** A parameter that the code does not name. It equals only itself. */
    NEW_PARAMETER,
    NUMBER,
    STRING,
    CHAR,
    ACCESSOR,
    /** The function, then the arguments. */
    APPLY,
    /** The steps in the order in which they run. */
    COMPOSE,
    LIST,
    TUPLE,
    /** Its fields. */
    RECORD,
    /** The base, then the fields. */
    UPDATE,
    /** A name with its value. */
    FIELD,
    IF,
    /** The parameters, then the body. */
    LAMBDA,
    /** The subject, then each pattern and its body. */
    CASE,
    /** The definitions, then the body. */
    LET,
    /** The name or pattern, the parameters, then the body. */
    DEFINITION,
    WILDCARD,
    /** A shader, or a pattern that is no name or tuple. */
    OPAQUE,
    /** Old code with parts replaced: the whole, then pairs of an old part and its replacement. */
    PATCHED
  }

  /** How a call is written, or which way a composition points. It plays no part in equality. */
  public enum Notation {
    PLAIN,
    FORWARD,
    BACKWARD,
    INFIX,
    MINUS,
    DOT
  }

  public final Kind kind;
  public final String text;
  public final List<Term> parts;
  public final Notation notation;

  /** Where the code has it, with the parentheses around it. */
  public final @Nullable Node source;

  /** A literal as it is written, or the text of a name that comes from Elm's own packages. */
  private final String detail;

  private int hash;

  private Term(
      Kind kind,
      String text,
      String detail,
      List<Term> parts,
      Notation notation,
      @Nullable Node source) {
    this.kind = kind;
    this.text = text;
    this.detail = detail;
    this.parts = parts;
    this.notation = notation;
    this.source = source;
  }

  public static Term of(Kind kind, String text, List<Term> parts, @Nullable Node source) {
    return new Term(kind, text, "", parts, Notation.PLAIN, source);
  }

  public static Term of(Kind kind, List<Term> parts) {
    return of(kind, "", parts, null);
  }

  public static Term written(
      Kind kind, List<Term> parts, Notation notation, @Nullable Node source) {
    return new Term(kind, "", "", parts, notation, source);
  }

  static Term global(String name, boolean isStandard, @Nullable Node source) {
    return new Term(Kind.GLOBAL, name, isStandard ? name : "", List.of(), Notation.PLAIN, source);
  }

  /** A name from Elm's own packages, such as {@code List.map} or {@code ++}. */
  static Term standard(String name) {
    return global(name, true, null);
  }

  public static Term call(String standardName, Term... arguments) {
    return Functions.call(standard(standardName), List.of(arguments));
  }

  public static Term literal(Kind kind, String value, String spelling, @Nullable Node source) {
    return new Term(kind, value, spelling, List.of(), Notation.PLAIN, source);
  }

  public static Term integer(long value) {
    return literal(Kind.NUMBER, Long.toString(value), Long.toString(value), null);
  }

  public static Term bool(boolean value) {
    return standard(value ? "Basics.True" : "Basics.False");
  }

  /**
   * A new parameter. If its function is written as a composition, that points in this direction.
   */
  public static Term fresh(String suggestedName, Notation direction) {
    return new Term(Kind.NEW_PARAMETER, suggestedName, "", List.of(), direction, null);
  }

  /** The same sort of term with other parts. */
  public Term with(List<Term> otherParts) {
    return new Term(kind, text, detail, otherParts, notation, null);
  }

  public Term part(int index) {
    return parts.get(index);
  }

  public Term last() {
    return parts.get(parts.size() - 1);
  }

  public List<Term> allButLast() {
    return parts.subList(0, parts.size() - 1);
  }

  /** The function of a call; any other term is its own. */
  public Term head() {
    return kind == Kind.APPLY ? parts.get(0) : this;
  }

  /** The function that it calls last: for a composition, that of its last step. */
  public Term lastCalled() {
    return kind == Kind.COMPOSE ? last().head() : head();
  }

  /** The operator of a composition. */
  public String arrow() {
    return notation == Notation.BACKWARD ? "<<" : ">>";
  }

  /** The items, if it spells out a list. */
  public @Nullable List<Term> items() {
    return kind == Kind.LIST ? parts : is("List.singleton", 1) ? arguments() : null;
  }

  public List<Term> arguments() {
    return kind == Kind.APPLY ? parts.subList(1, parts.size()) : List.of();
  }

  /** The name of the head if it comes from Elm's own packages, else the empty string. */
  public String standardName() {
    Term head = head();
    return head.kind == Kind.GLOBAL ? head.detail : "";
  }

  /** Whether this is a name of Elm's own packages with exactly so many arguments. */
  public boolean is(String standardName, int argumentCount) {
    return (kind == Kind.APPLY ? parts.size() - 1 : 0) == argumentCount
        && standardName().equals(standardName);
  }

  public boolean isBool(boolean value) {
    return is(value ? "Basics.True" : "Basics.False", 0);
  }

  public boolean isOperator() {
    return kind == Kind.GLOBAL && !Character.isLetter(text.codePointAt(0));
  }

  public boolean isConstructor() {
    return kind == Kind.GLOBAL && !isOperator() && Character.isUpperCase(bareName().codePointAt(0));
  }

  public boolean isLiteral() {
    return kind == Kind.NUMBER || kind == Kind.STRING || kind == Kind.CHAR;
  }

  /**
   * Whether this is a variable such as {@code xs_}, which stands for any number of a list's items.
   */
  public boolean standsForItems() {
    return kind == Kind.VARIABLE && text.endsWith("_");
  }

  public String moduleName() {
    return isOperator() ? "" : text.substring(0, text.lastIndexOf('.'));
  }

  public String bareName() {
    return isOperator() ? text : text.substring(text.lastIndexOf('.') + 1);
  }

  public String spelling() {
    return detail;
  }

  /** The value of a number; NaN, which fails every comparison, for anything else. */
  public double number() {
    if (kind != Kind.NUMBER) {
      return Double.NaN;
    }
    return Double.parseDouble(text.contains("x") ? text + "p0" : text);
  }

  public Span span() {
    return requireNonNull(source).span();
  }

  /** Where a finding about it points: at its function, operator or keyword. */
  public Span word() {
    Term head = lastCalled();
    if (Branches.isBranching(head)) {
      // IF, CASE and LET are as long as their keywords.
      int start = head.expr().span().start();
      return new Span(start, start + head.kind.name().length());
    }
    return head.source != null ? head.span() : (source == null ? last() : this).span();
  }

  /** The expression that this term was read from, without parentheses. */
  public Expr expr() {
    return ((Expr) requireNonNull(source)).bare();
  }

  /** This term and all inside it, parents first. */
  public List<Term> flattened() {
    List<Term> all = new ArrayList<>();
    all.add(this);
    for (int index = 0; index < all.size(); index++) {
      all.addAll(all.get(index).parts);
    }
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    return other instanceof Term that
        && kind == that.kind
        && kind != Kind.NEW_PARAMETER
        && parts.size() == that.parts.size()
        && (kind == Kind.NUMBER ? number() == that.number() : text.equals(that.text))
        && hashCode() == that.hashCode()
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int own = kind == Kind.NUMBER ? Double.hashCode(number()) : text.hashCode();
      hash = (own * 31 + kind.ordinal()) * 31 + parts.hashCode();
    }
    return hash;
  }
}
