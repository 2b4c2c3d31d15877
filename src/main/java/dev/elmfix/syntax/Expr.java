package dev.elmfix.syntax;

import java.util.List;
import java.util.function.Consumer;

/** An expression. Operators are already grouped by precedence; parentheses are kept. */
public sealed interface Expr extends Node
    permits Literal,
        Expr.Variable,
        Expr.Constructor,
        Expr.OperatorFunction,
        Expr.Negate,
        Expr.Binary,
        Expr.Call,
        Expr.Lambda,
        Expr.If,
        Expr.Case,
        Expr.Let,
        Expr.Parenthesized,
        Expr.Tuple,
        Expr.ListOf,
        Expr.RecordOf,
        Expr.Update,
        Expr.Access,
        Expr.Accessor {

  /** Visits the direct subexpressions in source order. */
  default void forEachChild(Consumer<Expr> visitor) {}

  /** Visits this expression and all inside it, parents first. */
  default void walk(Consumer<Expr> visitor) {
    new Consumer<Expr>() {
      @Override
      public void accept(Expr expr) {
        visitor.accept(expr);
        expr.forEachChild(this);
      }
    }.accept(this);
  }

  /** Every walk comes through here, and an iterator would double its cost. */
  private static void visitAll(List<Expr> exprs, Consumer<Expr> visitor) {
    for (int index = 0, size = exprs.size(); index < size; index++) {
      visitor.accept(exprs.get(index));
    }
  }

  /** This expression without the parentheses around it. */
  default Expr bare() {
    return this;
  }

  /** A lower-case name. */
  record Variable(Name name) implements Expr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A variant of a custom type, or the constructor of a record alias. */
  record Constructor(Name name) implements Expr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** An operator as a function: {@code (+)}. */
  record OperatorFunction(Name name, Span span) implements Expr {}

  /** Negation: {@code -x}. */
  record Negate(Expr operand, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(operand);
    }
  }

  /** An infix operation: {@code a + b}. */
  record Binary(Expr left, Name operator, Expr right, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(left);
      visitor.accept(right);
    }
  }

  /** A function with one or more arguments. */
  record Call(Expr function, List<Expr> arguments, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(function);
      visitAll(arguments, visitor);
    }
  }

  /** An anonymous function. */
  record Lambda(List<Pattern> parameters, Expr body, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(body);
    }
  }

  /** A conditional; {@code else if} is another one in {@code whenFalse}. */
  record If(Expr condition, Expr whenTrue, Expr whenFalse, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(condition);
      visitor.accept(whenTrue);
      visitor.accept(whenFalse);
    }
  }

  /** A {@code case} with its branches. */
  record Case(Expr subject, List<Branch> branches, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(subject);
      for (Branch branch : branches) {
        visitor.accept(branch.body());
      }
    }
  }

  /** One branch of a {@code case}. */
  record Branch(Pattern pattern, Expr body, Span span) implements Node {}

  /** A {@code let} with its definitions. */
  record Let(List<LetDefinition> definitions, Span inKeyword, Expr body, Span span)
      implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      for (LetDefinition definition : definitions) {
        visitor.accept(definition.body());
      }
      visitor.accept(body);
    }
  }

  /** An expression in parentheses. */
  record Parenthesized(Expr inner, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(inner);
    }

    @Override
    public Expr bare() {
      return inner.bare();
    }
  }

  /** A tuple; without items it is the unit value. */
  record Tuple(List<Expr> items, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitAll(items, visitor);
    }
  }

  /** A list literal. */
  record ListOf(List<Expr> items, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitAll(items, visitor);
    }
  }

  /** A record literal. */
  record RecordOf(List<Field> fields, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      for (Field field : fields) {
        visitor.accept(field.value());
      }
    }
  }

  /** A record update. */
  record Update(Variable base, List<Field> fields, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(base);
      for (Field field : fields) {
        visitor.accept(field.value());
      }
    }
  }

  /** One field of a record literal or update. */
  record Field(Identifier name, Expr value, Span span) implements Node {}

  /** Field access: {@code target.field}. */
  record Access(Expr target, Identifier field, Span span) implements Expr {
    @Override
    public void forEachChild(Consumer<Expr> visitor) {
      visitor.accept(target);
    }
  }

  /** A field as a function: {@code .field}. */
  record Accessor(Identifier field, Span span) implements Expr {}
}
