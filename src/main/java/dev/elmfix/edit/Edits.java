package dev.elmfix.edit;

import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Edits inside a declaration or an import. They keep Elm's layout rule, and every comment but the
 * {@link AttachedComments} of what they remove; the engine restores elm-format's layout afterwards,
 * so spare parentheses and odd line breaks do no harm.
 */
public final class Edits {

  private Edits() {}

  /**
   * Replaces a node by text that is laid out for its column. Comments that the text lacks go before
   * it.
   */
  public static Edit replace(ResolvedModule module, Node node, String text) {
    return replace(module, node.span(), text);
  }

  /** Puts an annotation above a definition. Its text is laid out for the margin. */
  public static Edit annotate(ResolvedModule module, Declaration.Value value, String annotation) {
    int start = value.span().start();
    String lineBreak = Columns.breakTo(module.text().column(start));
    return Edit.in(module, Span.at(start), (annotation + "\n").replace("\n", lineBreak));
  }

  /** Removes what follows one node, up to the end of a later or enclosing one: {@code x[ as y]}. */
  public static Edit removeAfter(ResolvedModule module, Node kept, Node last) {
    return remove(module, new Span(kept.span().end(), last.span().end()));
  }

  /**
   * Removes what precedes one node, from the start of an earlier or enclosing one: {@code [f ]x}.
   */
  public static Edit removeBefore(ResolvedModule module, Node first, Node kept) {
    return remove(module, new Span(first.span().start(), kept.span().start()));
  }

  /** Removes an argument, with its pipe if it has one. */
  public static Edit removeArgument(ResolvedModule module, CallSites.Argument argument) {
    return remove(module, argument.removal());
  }

  static Edit insertAfter(ResolvedModule module, Node node, String text) {
    return replace(module, Span.at(node.span().end()), text);
  }

  static Edit remove(ResolvedModule module, Span span) {
    return replace(module, span, "");
  }

  static Edit replace(ResolvedModule module, Span span, String text) {
    return replace(module, span, text, comment -> false);
  }

  /** The same, where some comments go: the caller moves them, or removes what they describe. */
  static Edit replace(ResolvedModule module, Span span, String text, Predicate<Comment> goes) {
    SourceText source = module.text();
    StringBuilder result = new StringBuilder();
    int searched = 0;
    for (Comment comment : module.syntax().commentsIn(span)) {
      if (goes.test(comment)) {
        continue;
      }
      String written = source.slice(comment);
      int kept = text.indexOf(written.lines().findFirst().orElse(written), searched);
      if (kept >= 0) {
        searched = kept + 1;
      } else if (comment.kind() != Comment.Kind.DOC) {
        // The space keeps `--` from joining an operator that ends right before it.
        result
            .append(result.isEmpty() ? " " : "")
            .append(written)
            .append(Columns.breakTo(source.column(text.isEmpty() ? span.end() : span.start())));
      }
    }
    return overwrite(module, span, result.append(text).toString());
  }

  /** The same for a caller that has placed the span's comments itself. */
  static Edit overwrite(ResolvedModule module, Span span, String text) {
    SourceText source = module.text();
    StringBuilder result = new StringBuilder(text);
    keepWordsApart(source.content(), span, result);
    if (Columns.opensBlockAfter(module, span.end())) {
      int lastBreak = result.lastIndexOf("\n");
      int column =
          (lastBreak < 0 ? source.column(span.start()) : 1)
              + result.codePointCount(lastBreak + 1, result.length());
      int wanted = source.column(span.end());
      result.append(column <= wanted ? " ".repeat(wanted - column) : Columns.breakTo(wanted));
    }
    return Edit.in(module, span, result.toString());
  }

  /** Adds a space where the text would join its neighbour, as `_` would in {@code f(a,b)=}. */
  private static void keepWordsApart(String content, Span span, StringBuilder text) {
    boolean afterWord =
        span.start() > 0 && Characters.isInner(content.codePointBefore(span.start()));
    boolean beforeWord =
        span.end() < content.length() && Characters.isInner(content.codePointAt(span.end()));
    if (beforeWord
        && (text.isEmpty() ? afterWord : Characters.isInner(text.codePointBefore(text.length())))) {
      text.append(' ');
    }
    boolean afterOperator =
        span.start() > 0 && Characters.isOperator(content.charAt(span.start() - 1));
    if (!text.isEmpty()
        && (Characters.isInner(text.codePointAt(0))
            ? afterWord
            : afterOperator && text.charAt(0) == '-')) {
      text.insert(0, ' ');
    }
  }

  /** Of one file's edits, those that do not start inside an earlier one, in order. */
  public static List<Edit> outermost(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(
        (first, second) ->
            first.span().start() != second.span().start()
                ? first.span().start() - second.span().start()
                : second.span().end() - first.span().end());
    List<Edit> kept = new ArrayList<>();
    for (Edit edit : sorted) {
      if (kept.isEmpty() || kept.get(kept.size() - 1).span().end() <= edit.span().start()) {
        kept.add(edit);
      }
    }
    return kept;
  }

  /** Replaces a node by a name of the module {@code home}; empty if the imports cannot spell it. */
  public static Optional<Edit> replaceByName(
      ResolvedModule module, Node node, String home, String name) {
    return new Names(module, node.span()).find(home, name).map(text -> replace(module, node, text));
  }

  /** Replaces a node by one of its parts. */
  public static Edit replaceByPart(ResolvedModule module, Node whole, Node part) {
    int column = module.text().column(whole.span().start());
    Span kept = part.span();
    Set<Comment> gone =
        AttachedComments.ofRemoved(
            module.syntax(),
            whole.span(),
            item -> !item.span().contains(kept) && !kept.contains(item.span()));
    return replace(
        module,
        whole.span(),
        part instanceof Expr.Binary chain && regroups(module, whole, chain)
            ? "(" + Columns.moved(module, part.span(), column + 1) + ")"
            : Columns.moved(module, part.span(), column),
        gone::contains);
  }

  /**
   * Whether a block acts as parentheses for a chain inside it, as in {@code 2 * let … in a + b}.
   */
  static boolean regroups(ResolvedModule module, Node whole, Expr.Binary chain) {
    return (whole instanceof Expr.Let || whole instanceof Expr.Case || whole instanceof Expr.If)
        && Parents.of(module, whole) instanceof Expr.Binary outer
        && (!outer.operator().text().equals("<|") || chain.operator().text().equals("|>"));
  }

  /** Removes one of at least two items, with its separator. */
  public static Edit removeItem(ResolvedModule module, List<? extends Node> items, int index) {
    return removeRun(module, items, index, index + 1);
  }

  /** Removes the items at some sorted positions, which must not be all of them. */
  public static List<Edit> removeItems(
      ResolvedModule module, List<? extends Node> items, List<Integer> indices) {
    List<Edit> edits = new ArrayList<>();
    for (int next = 0; next < indices.size(); ) {
      int from = indices.get(next);
      int to = from;
      while (next < indices.size() && indices.get(next) == to) {
        next++;
        to++;
      }
      edits.add(removeRun(module, items, from, to));
    }
    return edits;
  }

  private static Edit removeRun(
      ResolvedModule module, List<? extends Node> items, int from, int to) {
    SyntaxTree tree = module.syntax();
    Span span = spanOfRun(tree, items, from, to);
    return replace(
        module, span, "", AttachedComments.ofRemoved(tree, span, item -> true)::contains);
  }

  /** Some neighbouring items with their comments, and the separator after or else before them. */
  static Span spanOfRun(SyntaxTree tree, List<? extends Node> items, int from, int to) {
    return to < items.size()
        ? new Span(
            AttachedComments.with(tree, items.get(from)).start(),
            AttachedComments.with(tree, items.get(to)).start())
        : new Span(items.get(from - 1).span().end(), items.get(to - 1).span().end());
  }
}
