package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads patterns. */
final class PatternParser {
  private final Cursor in;
  private final NameParser names;

  PatternParser(Cursor in, NameParser names) {
    this.in = in;
    this.names = names;
  }

  Pattern pattern() {
    Pattern pattern = cons();
    if (in.peek() == 'a' && in.isIndented() && in.acceptKeyword("as")) {
      in.skipTo("a name");
      Identifier name = names.lower("a name");
      in.skipSpace();
      return new Pattern.As(pattern, name, pattern.span().through(name.span()));
    }
    return pattern;
  }

  /** Reads patterns that need no parentheses, and the white space after them. */
  List<Pattern> terms() {
    List<Pattern> terms = new ArrayList<>();
    for (in.skipSpace(); in.isIndented() && atTerm(); in.skipSpace()) {
      terms.add(term());
    }
    return List.copyOf(terms);
  }

  boolean atTerm() {
    char next = in.peek();
    return next == '_'
        || next == '('
        || next == '['
        || (next == '{' && in.peek(1) != '-')
        || LiteralParser.starts(next)
        || names.atUpper()
        || names.atLower();
  }

  Pattern term() {
    int start = in.position;
    if (names.atUpper()) {
      Name name = names.qualified(false);
      return new Pattern.Constructor(name, List.of(), name.span());
    }
    if (LiteralParser.starts(in.peek())) {
      Literal literal = LiteralParser.literal(in);
      if (literal.kind() == Literal.Kind.FLOAT) {
        throw new SyntaxException("A pattern cannot match a float.", start);
      }
      return new Pattern.Constant(literal);
    }
    if (in.accept('_')) {
      if (Characters.isInner(in.codePointAt(in.position))) {
        throw new SyntaxException("A name cannot start with an underscore.", start);
      }
      return new Pattern.Wildcard(in.spanFrom(start));
    }
    if (in.accept('(')) {
      List<Pattern> items = in.bracketed(this::pattern, ")");
      return items.size() == 1
          ? new Pattern.Parenthesized(items.get(0), in.spanFrom(start))
          : new Pattern.Tuple(items, in.spanFrom(start));
    }
    if (in.accept('[')) {
      return new Pattern.ListOf(in.bracketed(this::pattern, "]"), in.spanFrom(start));
    }
    if (in.accept('{')) {
      return new Pattern.RecordOf(
          in.bracketed(() -> names.lower("a field name"), "}"), in.spanFrom(start));
    }
    return new Pattern.Variable(names.lower("a pattern"));
  }

  private Pattern cons() {
    in.enter();
    Pattern pattern = names.atUpper() ? constructor() : term();
    in.skipSpace();
    if (in.peek() == ':' && in.isIndented() && in.accept("::")) {
      in.skipTo("a pattern");
      Pattern tail = cons();
      pattern = new Pattern.Cons(pattern, tail, pattern.span().through(tail.span()));
    }
    in.leave();
    return pattern;
  }

  private Pattern constructor() {
    Name name = names.qualified(false);
    return new Pattern.Constructor(name, terms(), new Span(name.span().start(), in.end));
  }
}
