package dev.elmfix.format;

import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;

/** What lies between the tokens of a piece: its comments and line breaks. */
final class Trivia {
  private final String text;
  private final List<Comment> comments;

  /** For each offset, how many line breaks outside literals and block comments lie before it. */
  private final int[] breaks;

  Trivia(SyntaxTree tree) {
    text = tree.text().content();
    comments = tree.comments();
    breaks = new int[text.length() + 1];
    int count = 0;
    int nextComment = 0;
    for (int at = 0; at < text.length(); ) {
      boolean atComment =
          nextComment < comments.size() && comments.get(nextComment).span().start() == at;
      int end = atComment ? comments.get(nextComment++).span().end() : literalEnd(at);
      count += text.charAt(at) == '\n' ? 1 : 0;
      while (at < end) {
        breaks[++at] = count;
      }
    }
  }

  /** Where a literal that starts here ends; the next offset if none does. */
  private int literalEnd(int start) {
    char first = text.charAt(start);
    if (first == '[' && text.startsWith("[glsl|", start)) {
      return text.indexOf("|]", start + "[glsl|".length()) + 2;
    }
    if (first != '"' && first != '\'') {
      return start + 1;
    }
    String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
    int at = start + quote.length();
    while (!text.startsWith(quote, at)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + quote.length();
  }

  String written(Span span) {
    return text.substring(span.start(), span.end());
  }

  boolean isSplit(Node node) {
    return isSplit(node.span().start(), node.span().end());
  }

  boolean isSplit(int start, int end) {
    return breaks[end] > breaks[start];
  }

  /** Where the first token at or after an offset starts. */
  int tokenAt(int offset) {
    int at = skipBlanks(offset);
    for (int index = SyntaxTree.firstFrom(comments, at);
        index < comments.size() && comments.get(index).span().start() == at;
        index++) {
      at = skipBlanks(comments.get(index).span().end());
    }
    return at;
  }

  /** The comments from an offset up to the next token. */
  List<Box> from(int offset) {
    return comments.isEmpty() ? List.of() : between(offset, tokenAt(offset));
  }

  /** The comments from a node up to the next token. */
  List<Box> after(Node node) {
    return from(node.span().end());
  }

  /** The comments from the previous token up to a node. */
  List<Box> before(Node node) {
    return before(node.span().start());
  }

  List<Box> before(int offset) {
    int start = offset;
    for (int index = SyntaxTree.firstFrom(comments, offset) - 1;
        index >= 0 && skipBlanks(comments.get(index).span().end()) == start;
        index--) {
      start = comments.get(index).span().start();
    }
    return between(start, offset);
  }

  /** The comments between two offsets, whatever tokens lie there too. */
  List<Box> between(int from, int to) {
    int first = SyntaxTree.firstFrom(comments, from);
    int last = SyntaxTree.firstFrom(comments, to);
    if (first >= last) {
      return List.of();
    }
    List<Box> boxes = new ArrayList<>();
    for (Comment comment : comments.subList(first, last)) {
      boxes.add(Comments.print(written(comment.span())));
    }
    return boxes;
  }

  /** A box with the comments on both sides of the node that it shows. */
  Box around(Node node, Box box) {
    return Boxes.commented(before(node), box, after(node));
  }

  /**
   * The offset after a node and the line comment that ends its line. Only a node that is written on
   * one line owns such a comment.
   */
  int afterEndComment(Node node) {
    int end = node.span().end();
    int at = end;
    while (text.startsWith(" ", at)) {
      at++;
    }
    return text.startsWith("--", at) && !isSplit(node)
        ? comments.get(SyntaxTree.firstFrom(comments, at)).span().end()
        : end;
  }

  /** The line comment that a node owns, if any. */
  List<Box> endComment(Node node) {
    return between(node.span().end(), afterEndComment(node));
  }

  private int skipBlanks(int offset) {
    int at = offset;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
