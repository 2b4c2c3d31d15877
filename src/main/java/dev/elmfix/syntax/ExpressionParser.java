package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads operators, calls and terms. */
final class ExpressionParser {
  private final Cursor in;
  private final NameParser names;
  private final BlockParser blocks;
  private final Supplier<Expr> item = this::expression;

  ExpressionParser(Cursor in, NameParser names, BlockParser blocks) {
    this.in = in;
    this.names = names;
    this.blocks = blocks;
  }

  /** Reads an expression and the white space after it. */
  Expr expression() {
    in.enter();
    OperatorChain chain = null;
    Expr operand;
    while (true) {
      // A block runs as far as it can, so no operator follows one.
      operand = blocks.block();
      if (operand != null) {
        break;
      }
      operand = call();
      if (!Characters.isOperator(in.peek()) || !in.isIndented()) {
        break;
      }
      chain = chain == null ? new OperatorChain() : chain;
      chain.add(operand, names.use(names.operator()));
      in.skipTo("an expression");
    }
    in.leave();
    return chain == null ? operand : chain.finish(operand);
  }

  private Expr call() {
    Expr function = signedTerm();
    List<Expr> arguments = null;
    for (in.skipSpace(); in.isIndented() && (atTerm(0) || atNegativeArgument()); in.skipSpace()) {
      arguments = arguments == null ? new ArrayList<>(4) : arguments;
      arguments.add(signedTerm());
    }
    return arguments == null
        ? function
        : new Expr.Call(
            function, List.copyOf(arguments), new Span(function.span().start(), in.end));
  }

  /** A minus sign with space before it and none after it. */
  private boolean atNegativeArgument() {
    char next = in.peek(1);
    return in.peek() == '-' && in.position > in.end && next != '.' && atTerm(1);
  }

  private boolean atTerm(int ahead) {
    char next = in.peek(ahead);
    return switch (next) {
      case '(', '[', '"', '\'' -> true;
      case '{' -> in.peek(ahead + 1) != '-';
      case '.' -> Characters.isLower(in.codePointAt(in.position + ahead + 1));
      default ->
          ahead == 0
              ? Characters.isDigit(next) || names.atLower() || names.atUpper()
              : Characters.isInner(in.codePointAt(in.position + ahead));
    };
  }

  private Expr signedTerm() {
    int start = in.position;
    return in.accept('-') ? new Expr.Negate(term(), in.spanFrom(start)) : term();
  }

  private Expr term() {
    int start = in.position;
    int first = in.codePointAt(start);
    if (Characters.isLower(first)) {
      return withAccess(new Expr.Variable(names.variable()));
    }
    if (Characters.isUpper(first)) {
      Name name = names.qualified(true);
      return withAccess(
          Characters.isLower(name.text().codePointAt(0))
              ? new Expr.Variable(name)
              : new Expr.Constructor(name));
    }
    if (LiteralParser.starts(in.peek())) {
      return LiteralParser.literal(in);
    }
    if (first == '[' && in.text.startsWith("[glsl|", start)) {
      return LiteralParser.shader(in);
    }
    if (in.accept('[')) {
      return new Expr.ListOf(in.bracketed(item, "]"), in.spanFrom(start));
    }
    if (in.accept('(')) {
      return withAccess(parenthesized(start));
    }
    if (first == '{' && in.peek(1) != '-') {
      in.position++;
      return withAccess(record(start));
    }
    if (in.accept('.')) {
      return new Expr.Accessor(names.lower("a field name"), in.spanFrom(start));
    }
    throw in.expected("an expression");
  }

  private Expr withAccess(Expr target) {
    Expr result = target;
    for (int length = 1; in.accept('.'); length++) {
      Parser.checkChain(length, in.position);
      result =
          new Expr.Access(result, names.lower("a field name"), in.spanFrom(target.span().start()));
    }
    return result;
  }

  private Expr parenthesized(int start) {
    if (in.accept(')')) {
      return new Expr.Tuple(List.of(), in.spanFrom(start));
    }
    char first = in.peek();
    boolean startsTerm = first == '.' || (first == '-' && in.peek(1) != ')');
    if (Characters.isOperator(first) && !startsTerm) {
      Name operator = names.use(names.operator());
      if (!in.accept(')')) {
        throw in.expected("`)` right after the operator");
      }
      return new Expr.OperatorFunction(operator, in.spanFrom(start));
    }
    in.skipTo("an expression");
    List<Expr> items = in.commaSeparated(expression(), item, ")");
    return items.size() == 1
        ? new Expr.Parenthesized(items.get(0), in.spanFrom(start))
        : new Expr.Tuple(items, in.spanFrom(start));
  }

  private Expr record(int start) {
    if (in.acceptIndented('}')) {
      return new Expr.RecordOf(List.of(), in.spanFrom(start));
    }
    Identifier first = fieldName();
    if (in.acceptIndented('|')) {
      Expr.Variable base = new Expr.Variable(names.use(first));
      return new Expr.Update(base, fields(fieldName()), in.spanFrom(start));
    }
    return new Expr.RecordOf(fields(first), in.spanFrom(start));
  }

  private List<Expr.Field> fields(Identifier first) {
    return in.commaSeparated(field(first), () -> field(fieldName()), "}");
  }

  private Identifier fieldName() {
    in.skipTo("a field name");
    return names.lower("a field name");
  }

  private Expr.Field field(Identifier name) {
    Expr value = after("=");
    return new Expr.Field(name, value, name.span().through(value.span()));
  }

  /** Reads a token that must come next, and the expression after it. */
  Expr after(String token) {
    in.expect(token);
    return next();
  }

  /** Reads an expression that may have white space before it. */
  Expr next() {
    in.skipTo("an expression");
    return expression();
  }
}
