package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads top-level declarations. */
final class DeclarationParser {
  private final Cursor in;
  private final NameParser names;
  private final BlockParser blocks;

  DeclarationParser(Cursor in, NameParser names) {
    this.in = in;
    this.names = names;
    blocks = new BlockParser(in, names);
  }

  /** Reads a declaration with its doc comment, and the white space after it. */
  Declaration declaration() {
    Optional<Comment> doc = in.docComment();
    in.skipSpace();
    if (in.column() != 1 || in.atEnd()) {
      throw in.expected("a declaration at the start of a line");
    }
    int start = in.position;
    if (in.acceptKeyword("type")) {
      in.skipTo("a type's name");
      return in.acceptKeyword("alias") ? alias(doc, start) : customType(doc, start);
    }
    return in.acceptKeyword("port") ? port(doc, start) : blocks.value(doc);
  }

  /** Reads an operator's definition if one is next; {@code infix} is a legal name too. */
  Optional<Declaration> infix() {
    int start = in.position;
    if (!in.acceptKeyword("infix")) {
      return Optional.empty();
    }
    while (in.peek() == ' ') {
      in.position++;
    }
    if (!in.acceptKeyword("left") && !in.acceptKeyword("right") && !in.acceptKeyword("non")) {
      in.position = start;
      return Optional.empty();
    }
    in.skipTo("a precedence");
    if (!Characters.isDigit(in.peek())) {
      throw in.expected("a precedence");
    }
    in.position++;
    in.expect("(");
    Identifier operator = names.operator();
    in.expect(")");
    in.expect("=");
    in.skipTo("a function's name");
    Name function = names.use(names.lower("a function's name"));
    in.skipSpace();
    return Optional.of(new Declaration.Infix(operator, function, new Span(start, in.end)));
  }

  private Declaration alias(Optional<Comment> doc, int start) {
    in.skipTo("a type's name");
    Identifier name = names.upper("a type's name");
    List<Identifier> parameters = parameters();
    in.skipTo("a type");
    return new Declaration.Alias(
        doc, name, parameters, blocks.types.type(), new Span(start, in.end));
  }

  private Declaration customType(Optional<Comment> doc, int start) {
    Identifier name = names.upper("a type's name");
    List<Identifier> parameters = parameters();
    List<Declaration.Variant> variants = new ArrayList<>();
    do {
      in.skipTo("a variant");
      Identifier variant = names.upper("a variant");
      variants.add(
          new Declaration.Variant(
              variant, blocks.types.arguments(), new Span(variant.span().start(), in.end)));
    } while (in.acceptIndented('|'));
    return new Declaration.CustomType(
        doc, name, parameters, List.copyOf(variants), new Span(start, in.end));
  }

  private List<Identifier> parameters() {
    List<Identifier> parameters = new ArrayList<>();
    while (!in.acceptIndented('=')) {
      in.skipTo("`=`");
      parameters.add(names.lower("a type variable or `=`"));
    }
    return List.copyOf(parameters);
  }

  private Declaration port(Optional<Comment> doc, int start) {
    in.skipTo("a port's name");
    Identifier name = names.lower("a port's name");
    in.expect(":");
    in.skipTo("a type");
    return new Declaration.Port(doc, name, blocks.types.type(), new Span(start, in.end));
  }
}
