package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads types. */
final class TypeParser {
  private final Cursor in;
  private final NameParser names;

  TypeParser(Cursor in, NameParser names) {
    this.in = in;
    this.names = names;
  }

  TypeExpr type() {
    in.enter();
    TypeExpr type = names.atUpper() ? application() : term();
    in.skipSpace();
    if (in.peek() == '-' && in.isIndented() && in.accept("->")) {
      in.skipTo("a type");
      TypeExpr result = type();
      type = new TypeExpr.Arrow(type, result, type.span().through(result.span()));
    }
    in.leave();
    return type;
  }

  /** Reads the arguments of a type or variant, and the white space after them. */
  List<TypeExpr> arguments() {
    List<TypeExpr> arguments = new ArrayList<>();
    for (in.skipSpace(); in.isIndented() && atTerm(); in.skipSpace()) {
      arguments.add(term());
    }
    return List.copyOf(arguments);
  }

  private TypeExpr application() {
    Name name = names.qualified(false);
    List<TypeExpr> arguments = arguments();
    return new TypeExpr.Named(
        name, arguments, arguments.isEmpty() ? name.span() : new Span(name.span().start(), in.end));
  }

  private boolean atTerm() {
    return in.peek() == '(' || in.peek() == '{' || names.atUpper() || names.atLower();
  }

  private TypeExpr term() {
    int start = in.position;
    if (names.atUpper()) {
      Name name = names.qualified(false);
      return new TypeExpr.Named(name, List.of(), name.span());
    }
    if (in.accept("()")) {
      return new TypeExpr.Tuple(List.of(), in.spanFrom(start));
    }
    if (in.accept('(')) {
      in.skipTo("a type");
      List<TypeExpr> items = in.commaSeparated(type(), this::type, ")");
      return items.size() == 1
          ? new TypeExpr.Parenthesized(items.get(0), in.spanFrom(start))
          : new TypeExpr.Tuple(items, in.spanFrom(start));
    }
    return in.accept('{') ? record(start) : new TypeExpr.Variable(names.lower("a type"));
  }

  private TypeExpr record(int start) {
    if (in.acceptIndented('}')) {
      return new TypeExpr.RecordOf(Optional.empty(), List.of(), in.spanFrom(start));
    }
    Identifier first = fieldName();
    Optional<Identifier> base = in.acceptIndented('|') ? Optional.of(first) : Optional.empty();
    List<TypeExpr.Field> fields =
        in.commaSeparated(
            field(base.isPresent() ? fieldName() : first), () -> field(fieldName()), "}");
    return new TypeExpr.RecordOf(base, fields, in.spanFrom(start));
  }

  private Identifier fieldName() {
    in.skipTo("a field name");
    return names.lower("a field name");
  }

  private TypeExpr.Field field(Identifier name) {
    in.expect(":");
    in.skipTo("a type");
    TypeExpr type = type();
    return new TypeExpr.Field(name, type, name.span().through(type.span()));
  }
}
