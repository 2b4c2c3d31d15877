package dev.elmfix.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code let}, {@code case}, {@code if}, lambdas and definitions, where layout matters. */
final class BlockParser {
  final ExpressionParser expressions;
  final PatternParser patterns;
  final TypeParser types;
  private final Cursor in;
  private final NameParser names;

  BlockParser(Cursor in, NameParser names) {
    this.in = in;
    this.names = names;
    patterns = new PatternParser(in, names);
    types = new TypeParser(in, names);
    expressions = new ExpressionParser(in, names, this);
  }

  /** Reads a block if one starts here. */
  @Nullable Expr block() {
    int start = in.position;
    return switch (in.peek()) {
      case 'l' -> in.acceptKeyword("let") ? let(start) : null;
      case 'c' -> in.acceptKeyword("case") ? caseOf(start) : null;
      case 'i' -> in.acceptKeyword("if") ? conditional(start) : null;
      case '\\' -> lambda(start);
      default -> null;
    };
  }

  /** Reads a definition, with its annotation, that starts at the block's column. */
  Declaration.Value value(Optional<Comment> doc) {
    int start = in.position;
    Identifier name = names.lower("a definition");
    Optional<Declaration.Annotation> annotation = Optional.empty();
    if (in.acceptIndented(':')) {
      in.skipTo("a type");
      TypeExpr type = types.type();
      annotation =
          Optional.of(new Declaration.Annotation(name, type, name.span().through(type.span())));
      int nameStart = in.position;
      if (in.column() != in.indent || !in.acceptKeyword(name.text())) {
        throw in.error(
            "Expected the definition of `" + name.text() + "` right below its annotation.");
      }
      name = new Identifier(name.text(), in.spanFrom(nameStart));
    }
    List<Pattern> parameters = patterns.terms();
    Expr body = expressions.after("=");
    return new Declaration.Value(
        doc, annotation, name, parameters, body, new Span(start, body.span().end()));
  }

  private Expr let(int start) {
    int outer = in.indent;
    in.indent = in.column() - "let".length();
    in.skipTo("a definition");
    in.indent = in.column();
    List<LetDefinition> definitions = new ArrayList<>();
    do {
      definitions.add(names.atLower() ? value(Optional.empty()) : destructuring());
    } while (atSibling());
    in.indent = outer;
    int keywordStart = in.position;
    in.expect("in");
    Span keyword = in.spanFrom(keywordStart);
    Expr body = expressions.next();
    return new Expr.Let(
        List.copyOf(definitions), keyword, body, new Span(start, body.span().end()));
  }

  private LetDefinition destructuring() {
    Pattern pattern = patterns.term();
    Expr body = expressions.after("=");
    return new LetDefinition.Destructuring(pattern, body, pattern.span().through(body.span()));
  }

  private Expr caseOf(int start) {
    Expr subject = expressions.next();
    in.expect("of");
    in.skipTo("a pattern");
    int outer = in.indent;
    in.indent = in.column();
    List<Expr.Branch> branches = new ArrayList<>();
    do {
      Pattern pattern = patterns.pattern();
      Expr body = expressions.after("->");
      branches.add(new Expr.Branch(pattern, body, pattern.span().through(body.span())));
    } while (atSibling());
    in.indent = outer;
    return new Expr.Case(subject, List.copyOf(branches), new Span(start, in.end));
  }

  private boolean atSibling() {
    return in.column() == in.indent && patterns.atTerm();
  }

  /** Reads a chain of {@code else if} in a loop, so that it does not count as nesting. */
  private Expr conditional(int firstStart) {
    record Arm(int start, Expr condition, Expr body) {}
    Deque<Arm> arms = new ArrayDeque<>();
    int start = firstStart;
    do {
      Parser.checkChain(arms.size(), start);
      arms.push(new Arm(start, expressions.next(), expressions.after("then")));
      in.expect("else");
      in.skipTo("an expression");
      start = in.position;
    } while (in.acceptKeyword("if"));
    Expr result = expressions.expression();
    for (Arm arm : arms) {
      result = new Expr.If(arm.condition(), arm.body(), result, new Span(arm.start(), in.end));
    }
    return result;
  }

  private Expr lambda(int start) {
    in.position++;
    List<Pattern> parameters = patterns.terms();
    if (parameters.isEmpty()) {
      throw in.expected("a parameter");
    }
    Expr body = expressions.after("->");
    return new Expr.Lambda(parameters, body, new Span(start, body.span().end()));
  }
}
