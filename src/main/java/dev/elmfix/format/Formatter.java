package dev.elmfix.format;

import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Formats one piece of a module as elm-format 0.8.8 does.
 *
 * <p>Texts have LF line ends and no trailing newline. A result is empty if the text does not parse,
 * or cannot be printed with its meaning and every comment kept, in order. Nothing here throws.
 *
 * <p>elm-format sometimes changes its own output when run again. A result here is what it settles
 * on, since only that passes {@code elm-format --validate}.
 */
public final class Formatter {
  private static final int MAX_PASSES = 6;

  /** A kind of piece, with the text that makes a module of it. */
  private enum Piece {
    DECLARATION("module M exposing (..)\n", ""),
    IMPORT("module M exposing (..)\n", "\nx = x"),
    HEADER("", "\nx = x");

    private final String before;
    private final String after;

    Piece(String before, String after) {
      this.before = before;
      this.after = after;
    }

    SyntaxTree parse(String text) {
      return Parser.parseModule(before.concat(text).concat(after));
    }
  }

  private Formatter() {}

  /** Formats one top-level declaration, with its annotation but without its doc comment. */
  public static Optional<String> declaration(String text) {
    return format(Piece.DECLARATION, text, "");
  }

  /** Formats a declaration that comments follow; empty if none does. */
  public static Optional<String> declarationAndComments(String text) {
    try {
      SyntaxTree tree = Piece.DECLARATION.parse(text);
      Span declaration = extent(tree, tree.declarations().get(0));
      List<String> comments = new ArrayList<>();
      for (Comment comment :
          tree.commentsIn(new Span(declaration.end(), tree.text().content().length()))) {
        comments.add(tree.text().sliceAtMargin(comment));
      }
      return comments.isEmpty() || tree.declarations().size() > 1
          ? Optional.empty()
          : declaration(tree.text().slice(declaration))
              .map(code -> code + "\n\n\n\n" + String.join("\n", comments));
    } catch (SyntaxException e) {
      return Optional.empty();
    }
  }

  /** A declaration as elm-format sees it: a type has the comment on its last variant's line. */
  public static Span extent(SyntaxTree tree, Declaration declaration) {
    Span span = declaration.span();
    Span line = tree.text().lineSpan(tree.text().line(span.end()));
    List<Comment> after = tree.commentsIn(new Span(span.end(), line.end()));
    return declaration instanceof Declaration.CustomType
            && after.size() == 1
            && after.get(0).kind() == Comment.Kind.LINE
        ? span.through(after.get(0).span())
        : span;
  }

  /** Formats one import: its exposed names are sorted, and an alias that says nothing goes. */
  public static Optional<String> importLine(String text) {
    return format(Piece.IMPORT, text, "");
  }

  /**
   * Formats a module's header, from its first word to its closing parenthesis.
   *
   * @param docComment the module's doc comment or the empty string; its {@code @docs} lines order
   *     and group the exposed names
   */
  public static Optional<String> header(String text, String docComment) {
    return format(Piece.HEADER, text, docComment);
  }

  private static Optional<String> format(Piece piece, String text, String docComment) {
    if (text.indexOf('\r') >= 0) {
      return Optional.empty();
    }
    try {
      SyntaxTree original = piece.parse(text);
      SyntaxTree tree = original;
      String current = text;
      for (int pass = 0; pass < MAX_PASSES; pass++) {
        String printed = print(piece, tree, docComment).render();
        if (printed.equals(current)) {
          boolean faithful = pass == 0 || Meaning.of(original).equals(Meaning.of(tree));
          return faithful ? Optional.of(printed) : Optional.empty();
        }
        current = printed;
        tree = piece.parse(printed);
      }
      return Optional.empty();
    } catch (SyntaxException | UnprintableException | StackOverflowError e) {
      return Optional.empty();
    }
  }

  /** Prints the first piece of its kind; if there is more, the result's meaning differs. */
  private static Box print(Piece piece, SyntaxTree tree, String docComment) {
    Trivia trivia = new Trivia(tree);
    if (piece == Piece.DECLARATION) {
      return new DeclarationPrinter(trivia).print(tree.declarations().get(0));
    } else if (piece == Piece.IMPORT && !tree.imports().isEmpty()) {
      return new HeaderPrinter(trivia).importLine(tree.imports().get(0));
    } else if (piece == Piece.HEADER && tree.header().isPresent()) {
      return new HeaderPrinter(trivia).header(tree.header().get(), docComment);
    }
    throw new UnprintableException();
  }
}
