package dev.elmfix.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A parsed file.
 *
 * @param doc the module's doc comment
 * @param comments every comment in source order, doc comments included
 * @param qualifiers every qualifier that a name is written with
 * @param nameCount one more than the highest {@link Name#index()}
 * @param broken what {@link RecoveringParser} went past, in source order
 */
public record SyntaxTree(
    SourceText text,
    Optional<Header> header,
    Optional<Comment> doc,
    List<Import> imports,
    List<Declaration> declarations,
    List<Comment> comments,
    Set<String> qualifiers,
    int nameCount,
    List<BrokenText> broken) {

  /** Whether a span lies in broken text or overlaps it. Nodes there are only stand-ins. */
  public boolean isBrokenAt(Span span) {
    for (BrokenText skipped : broken) {
      if (skipped.span().contains(span)
          || (skipped.span().start() < span.end() && span.start() < skipped.span().end())) {
        return true;
      }
    }
    return false;
  }

  /** The comments that start inside a span. */
  public List<Comment> commentsIn(Span span) {
    return startingIn(comments, span);
  }

  /** From the first declaration, with its doc comment, to the last. */
  public Span body() {
    return declarations.get(0).fullSpan().through(declarations.get(declarations.size() - 1).span());
  }

  /** The declaration that holds an offset, not counting its doc comment. */
  public Optional<Declaration> declarationAt(int offset) {
    int index = lastUpTo(declarations, offset);
    return index >= 0 && declarations.get(index).span().contains(offset)
        ? Optional.of(declarations.get(index))
        : Optional.empty();
  }

  /** The index of the first of some nodes in source order that starts at an offset or later. */
  public static int firstFrom(List<? extends Node> nodes, int offset) {
    int low = 0;
    int high = nodes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nodes.get(middle).span().start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The index of the last of such nodes that starts at an offset or earlier; -1 if none does. */
  public static int lastUpTo(List<? extends Node> nodes, int offset) {
    return firstFrom(nodes, offset + 1) - 1;
  }

  /** Those of such nodes that start inside a span. */
  public static <T extends Node> List<T> startingIn(List<T> nodes, Span span) {
    return nodes.subList(firstFrom(nodes, span.start()), firstFrom(nodes, span.end()));
  }
}
