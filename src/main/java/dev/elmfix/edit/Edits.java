package dev.elmfix.edit;

import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.Problem;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Edits inside a declaration or an import. They keep every comment and Elm's layout rule; the
 * engine restores elm-format's layout afterwards, so spare parentheses and odd line breaks do no
 * harm.
 */
public final class Edits {

  private Edits() {}

  public static Edit insert(ResolvedModule module, int offset, String text) {
    return replace(module, Span.at(offset), text);
  }

  public static Edit remove(ResolvedModule module, Span span) {
    return replace(module, span, "");
  }

  /**
   * Replaces a span by text that is laid out to start at the span's column. Comments in the span
   * that the text lacks go on lines before it.
   */
  public static Edit replace(ResolvedModule module, Span span, String text) {
    return replace(module, span, text, Span.at(0));
  }

  /** The same, where the caller moves one part, with its comments, elsewhere. */
  public static Edit replace(ResolvedModule module, Span span, String text, Span moved) {
    SourceText source = module.text();
    StringBuilder result = new StringBuilder();
    int searched = 0;
    for (Comment comment : module.syntax().commentsIn(span)) {
      String written = source.slice(comment);
      int kept = text.indexOf(written.lines().findFirst().orElse(written), searched);
      if (kept >= 0) {
        searched = kept + 1;
      } else if (comment.kind() != Comment.Kind.DOC && !moved.contains(comment.span())) {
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
  public static Edit overwrite(ResolvedModule module, Span span, String text) {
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

  /** Replaces a node by one of its parts. */
  public static Edit replaceByPart(ResolvedModule module, Node whole, Node part) {
    int column = module.text().column(whole.span().start());
    return replace(
        module,
        whole.span(),
        part instanceof Expr.Binary chain && regroups(module, whole, chain)
            ? "(" + Columns.moved(module, part.span(), column + 1) + ")"
            : Columns.moved(module, part.span(), column));
  }

  /**
   * Whether a block acts as parentheses for a chain inside it, as in {@code 2 * let … in a + b}.
   */
  private static boolean regroups(ResolvedModule module, Node whole, Expr.Binary chain) {
    return (whole instanceof Expr.Let || whole instanceof Expr.Case || whole instanceof Expr.If)
        && Parents.of(module, whole) instanceof Expr.Binary outer
        && (!outer.operator().text().equals("<|") || chain.operator().text().equals("|>"));
  }

  /**
   * Removes one of at least two items, with the separator or white space that parts it from the
   * next.
   */
  public static Edit removeItem(ResolvedModule module, List<? extends Node> items, int index) {
    return removeItems(module, items, index, index + 1);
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
      edits.add(removeItems(module, items, from, to));
    }
    return edits;
  }

  /** Removes a run of items, which must not be all of them. */
  public static Edit removeItems(
      ResolvedModule module, List<? extends Node> items, int from, int to) {
    return remove(
        module,
        to < items.size()
            ? new Span(items.get(from).span().start(), items.get(to).span().start())
            : new Span(items.get(from - 1).span().end(), items.get(to - 1).span().end()));
  }

  /** Removes a definition from a {@code let}, and the {@code let} with its last one. */
  public static Edit removeDefinition(ResolvedModule module, Expr.Let let, int index) {
    return let.definitions().size() > 1
        ? removeItem(module, let.definitions(), index)
        : replaceByPart(module, let, let.body());
  }

  /**
   * Removes a {@code let} around its body, and leaves the body's text alone for other edits.
   *
   * @param moved a part whose comments the caller places elsewhere
   */
  public static List<Edit> unwrap(ResolvedModule module, Expr.Let let, Span moved) {
    boolean needsParentheses =
        let.body() instanceof Expr.Binary chain && regroups(module, let, chain);
    List<Edit> edits = new ArrayList<>();
    edits.add(
        replace(
            module,
            new Span(let.span().start(), let.body().span().start()),
            needsParentheses ? "(" : "",
            moved));
    if (needsParentheses) {
      edits.add(insert(module, let.span().end(), ")"));
    }
    return edits;
  }

  /** Gives another qualifier to every name that is written with one. */
  public static List<Edit> requalify(ResolvedModule module, String qualifier, String replacement) {
    List<Edit> edits = new ArrayList<>();
    for (Problem problem : module.problems()) {
      if (problem.qualifier().equals(qualifier)
          && problem.span().start() >= module.syntax().declarations().get(0).span().start()) {
        edits.add(
            replace(
                module,
                problem.span(),
                replacement + problem.name().substring(qualifier.length())));
      }
    }
    for (List<Use> uses : module.uses().values()) {
      for (Use use : uses) {
        if (use.name().qualifier().equals(qualifier)) {
          edits.add(replace(module, use.name().span(), replacement + "." + use.name().text()));
        }
      }
    }
    return outermost(edits);
  }

  /** A name of {@code Basics}, qualified if the module gives the bare name another meaning. */
  public static String basics(ResolvedModule module, Symbol.Kind kind, String name) {
    return module.lookUp(kind, "", name).filter(symbol -> symbol.isCore("Basics", name)).isPresent()
        ? name
        : "Basics." + name;
  }
}
