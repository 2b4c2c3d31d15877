package dev.elmfix.edit;

import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The comments directly above a branch or a {@code let} definition. They go when it goes, since
 * they would otherwise describe the next one. A heading, such as {@code -- KEYBOARD}, stays.
 */
public final class AttachedComments {
  private AttachedComments() {}

  /** The comments that an edit took away, other than those of what it removed. */
  public static List<Comment> lost(SyntaxTree before, SyntaxTree after) {
    Map<String, Integer> available = new HashMap<>();
    after.comments().forEach(comment -> available.merge(words(after, comment), 1, Integer::sum));
    if (missing(before, new HashMap<>(available)).isEmpty()) {
      return List.of();
    }
    Map<String, Integer> removed = new HashMap<>();
    List<Node> items = itemsOf(before);
    items.forEach(item -> removed.merge(label(before, item), 1, Integer::sum));
    itemsOf(after).forEach(item -> removed.merge(label(after, item), -1, Integer::sum));
    for (Node item : items) {
      if (removed.getOrDefault(label(before, item), 0) > 0) {
        of(before, item)
            .forEach(comment -> available.merge(words(before, comment), 1, Integer::sum));
      }
    }
    return missing(before, available);
  }

  /** Those of a branch or a definition, from the top down. Any other node has none. */
  static List<Comment> of(SyntaxTree tree, Node item) {
    if (!(item instanceof Expr.Branch || item instanceof LetDefinition)) {
      return List.of();
    }
    List<Comment> comments = tree.comments();
    int below = item.span().start();
    int end = SyntaxTree.firstFrom(comments, below);
    int start = end;
    while (start > 0 && describes(tree.text(), comments.get(start - 1), below)) {
      below = comments.get(--start).span().start();
    }
    return comments.subList(start, end);
  }

  /** An item's span from its first comment on. */
  static Span with(SyntaxTree tree, Node item) {
    List<Comment> comments = of(tree, item);
    return comments.isEmpty() ? item.span() : comments.get(0).span().through(item.span());
  }

  /** Those of the branches and definitions in a span that an edit leaves nothing of. */
  static Set<Comment> ofRemoved(SyntaxTree tree, Span span, Predicate<Node> isRemoved) {
    Set<Comment> comments = new HashSet<>();
    if (!tree.commentsIn(span).isEmpty()
        && tree.declarationAt(span.start()).orElse(null) instanceof Declaration.Value owner) {
      for (Node item : itemsOf(owner)) {
        if (span.contains(item.span()) && isRemoved.test(item)) {
          comments.addAll(of(tree, item));
        }
      }
    }
    return comments;
  }

  /** Whether a comment has the line above an offset to itself, in its column, and is no heading. */
  private static boolean describes(SourceText text, Comment comment, int below) {
    Span span = comment.span();
    int line = text.line(span.start());
    return text.line(span.end()) + 1 == text.line(below)
        && text.column(span.start()) == text.column(below)
        && text.slice(new Span(span.end(), below)).isBlank()
        && text.slice(new Span(text.lineStart(line), span.start())).isBlank()
        && !isHeading(text.slice(comment));
  }

  /** A heading is in capitals, or is set off by a rule or by a Markdown {@code #}. */
  private static boolean isHeading(String comment) {
    String words = comment.substring(2).strip();
    return (words.chars().anyMatch(Character::isUpperCase)
            && words.chars().noneMatch(Character::isLowerCase))
        || words.matches("(?s)(#+ |[-=*~#/─━═]{2}).*");
  }

  private static List<Comment> missing(SyntaxTree before, Map<String, Integer> available) {
    List<Comment> missing = new ArrayList<>();
    for (Comment comment : before.comments()) {
      if (comment.kind() != Comment.Kind.DOC
          && available.merge(words(before, comment), -1, Integer::sum) < 0) {
        missing.add(comment);
      }
    }
    return missing;
  }

  /** Formatting may indent a comment anew, so white space does not count. */
  private static String words(SyntaxTree tree, Comment comment) {
    return tree.text().sliceWithoutSpace(comment);
  }

  /** What tells an item from others in two versions of a module. */
  private static String label(SyntaxTree tree, Node item) {
    String owner = tree.declarationAt(item.span().start()).orElseThrow().name().text();
    return item instanceof Expr.Branch branch
        ? owner + " -> " + tree.text().sliceWithoutSpace(branch.pattern())
        : owner + " = " + ((LetDefinition) item).bindings().stream().map(Identifier::text).toList();
  }

  private static List<Node> itemsOf(SyntaxTree tree) {
    List<Node> items = new ArrayList<>();
    for (Declaration declaration : tree.declarations()) {
      if (declaration instanceof Declaration.Value value) {
        items.addAll(itemsOf(value));
      }
    }
    return items;
  }

  private static List<Node> itemsOf(Declaration.Value owner) {
    List<Node> items = new ArrayList<>();
    owner
        .body()
        .walk(
            expr -> {
              if (expr instanceof Expr.Case match) {
                items.addAll(match.branches());
              } else if (expr instanceof Expr.Let let) {
                items.addAll(let.definitions());
              }
            });
    return items;
  }
}
