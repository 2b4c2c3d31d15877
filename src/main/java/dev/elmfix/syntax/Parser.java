package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Parses Elm 0.19. Every method throws {@link SyntaxException} for text that is not Elm.
 *
 * <p>Trees can be as deep as the limits here allow, so code that walks them needs a large stack.
 */
public final class Parser {
  /** How deep brackets and blocks may nest, with room for the declaration around them. */
  static final int MAX_NESTING = 2_010;

  /** How long one chain of operators, field accesses or {@code else if} may be. */
  private static final int MAX_CHAIN = 200_000;

  private Parser() {}

  public static SyntaxTree parseModule(String text) {
    return parseModule(new SourceText(text));
  }

  public static SyntaxTree parseModule(SourceText text) {
    Cursor in = new Cursor(text.content());
    NameParser names = new NameParser(in);
    HeaderParser headers = new HeaderParser(in, names);
    in.skipSpace();
    if (in.column() != 1) {
      throw in.expected("`module` at the start of a line");
    }
    Optional<Header> header = headers.header();
    Optional<Comment> doc = header.isPresent() ? in.docComment() : Optional.empty();
    in.skipSpace();
    List<Import> imports = headers.imports();
    DeclarationParser parser = new DeclarationParser(in, names);
    List<Declaration> declarations = new ArrayList<>();
    for (var infix = parser.infix(); infix.isPresent(); infix = parser.infix()) {
      declarations.add(infix.get());
    }
    do {
      declarations.add(parser.declaration());
    } while (!in.atEnd());
    return new SyntaxTree(
        text,
        header,
        doc,
        imports,
        List.copyOf(declarations),
        List.copyOf(in.comments),
        names.qualifiers(),
        names.count(),
        List.of());
  }

  /** Parses a text that is one expression. */
  public static Expr parseExpression(String text) {
    return fragment(text, blocks -> blocks.expressions.expression());
  }

  /** Parses a text that is one type. */
  public static TypeExpr parseType(String text) {
    return fragment(text, blocks -> blocks.types.type());
  }

  private static <T> T fragment(String text, Function<BlockParser, T> read) {
    Cursor in = new Cursor(text);
    in.indent = 0;
    in.skipSpace();
    T result = read.apply(new BlockParser(in, new NameParser(in)));
    if (!in.atEnd()) {
      throw in.expected("nothing more");
    }
    return result;
  }

  static void checkChain(int length, int offset) {
    if (length > MAX_CHAIN) {
      throw new SyntaxException(
          "This chain has more than " + MAX_CHAIN + " steps, which is elm-fix's limit.", offset);
    }
  }
}
