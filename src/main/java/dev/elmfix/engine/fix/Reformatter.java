package dev.elmfix.engine.fix;

import dev.elmfix.edit.Edit;
import dev.elmfix.format.Formatter;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Formats again each header, import or declaration that edits touch, if it was formatted. */
final class Reformatter {
  private static final Function<ResolvedModule, Map<Integer, Boolean>> VERDICTS =
      Reformatter::noVerdicts;

  private final ResolvedModule module;
  private final SourceText text;
  private final int longest;

  Reformatter(ResolvedModule module, int longest) {
    this.module = module;
    this.longest = longest;
    text = module.text();
  }

  private static Map<Integer, Boolean> noVerdicts(ResolvedModule module) {
    return new ConcurrentHashMap<>();
  }

  /** Edits with the effect of the given sorted ones and of the formatting. */
  List<Edit> tidy(List<Edit> edits) {
    SyntaxTree syntax = module.syntax();
    List<Edit> result = new ArrayList<>();
    int next = tidyHeader(edits, result);
    while (next < edits.size()) {
      Edit first = edits.get(next);
      boolean inImports = first.span().start() < syntax.declarations().get(0).span().start();
      List<? extends Node> pieces = inImports ? syntax.imports() : syntax.declarations();
      int index = SyntaxTree.lastUpTo(pieces, first.span().start());
      int end = index < 0 ? next : endOfRun(edits, next, pieces.get(index).span());
      if (end == next) {
        result.add(edits.get(next++));
      } else {
        Span piece = extent(pieces.get(index));
        List<Edit> inside = edits.subList(next, end);
        result.addAll(
            inImports
                ? reformat(piece, inside, Formatter::importLine, Formatter::importLine)
                : reformatDeclaration(
                    piece,
                    inside,
                    end < edits.size() ? edits.get(end).span().start() : Integer.MAX_VALUE));
        next = end;
      }
    }
    return result;
  }

  private Span extent(Node piece) {
    return piece instanceof Declaration declaration
        ? Formatter.extent(module.syntax(), declaration)
        : piece.span();
  }

  /** The order of a header's names follows the {@code @docs} lines, so both count as one piece. */
  private int tidyHeader(List<Edit> edits, List<Edit> result) {
    SyntaxTree syntax = module.syntax();
    if (syntax.header().isEmpty()) {
      return 0;
    }
    Span header = syntax.header().get().span();
    int end = endOfRun(edits, 0, header);
    Span doc = syntax.doc().isPresent() ? syntax.doc().get().span() : Span.at(header.end());
    List<Edit> inDoc = edits.subList(end, doc.length() == 0 ? end : endOfRun(edits, end, doc));
    if (end > 0 || !inDoc.isEmpty()) {
      String docBefore = text.slice(doc);
      String docAfter = Edit.apply(docBefore, doc.start(), inDoc);
      result.addAll(
          reformat(
              header,
              edits.subList(0, end),
              piece -> Formatter.header(piece, withLineFeeds(docBefore)),
              piece -> Formatter.header(piece, withLineFeeds(docAfter))));
    }
    return end;
  }

  /**
   * A comment that edits leave at a declaration's end now stands at the top level, where elm-format
   * joins it to the comments that follow.
   */
  private List<Edit> reformatDeclaration(Span piece, List<Edit> edits, int nextEdit) {
    if (onlyBlankNames(edits)) {
      return edits;
    }
    List<Edit> plain = reformat(piece, edits, Formatter::declaration, Formatter::declaration);
    if (!plain.equals(edits) || module.syntax().commentsIn(piece).isEmpty()) {
      return plain;
    }
    List<Edit> result =
        new ArrayList<>(
            reformat(piece, edits, Formatter::declaration, Formatter::declarationAndComments));
    List<Comment> later =
        module.syntax().commentsIn(new Span(piece.end(), text.content().length()));
    if (!result.equals(edits) && !later.isEmpty() && later.get(0).kind() != Comment.Kind.DOC) {
      Span gap = Span.between(piece, later.get(0).span());
      if (gap.end() <= nextEdit && text.slice(gap).isBlank()) {
        result.add(new Edit(module.module().path(), gap, text.newline()));
      }
    }
    return result;
  }

  /** The commonest edit, a name to {@code _}, cannot change the layout. */
  private boolean onlyBlankNames(List<Edit> edits) {
    for (Edit edit : edits) {
      if (!edit.text().equals("_")
          || !Characters.isLower(text.content().codePointAt(edit.span().start()))
          || text.slice(edit.span()).contains(" ")) {
        return false;
      }
    }
    return true;
  }

  private static int endOfRun(List<Edit> edits, int from, Span piece) {
    int end = from;
    while (end < edits.size()
        && piece.contains(edits.get(end).span())
        && !Patcher.isNewImport(edits.get(end))) {
      end++;
    }
    return end;
  }

  private List<Edit> reformat(
      Span piece,
      List<Edit> edits,
      Function<String, Optional<String>> formatBefore,
      Function<String, Optional<String>> formatAfter) {
    if (piece.length() > longest) {
      return edits;
    }
    String before = text.slice(piece);
    String plain = withLineFeeds(before);
    boolean wasFormatted =
        Patcher.withNewlines(plain, text.newline()).equals(before)
            && module
                .cached(VERDICTS)
                .computeIfAbsent(
                    piece.start(), start -> formatBefore.apply(plain).equals(Optional.of(plain)));
    Optional<String> after =
        wasFormatted
            ? formatAfter.apply(withLineFeeds(Edit.apply(before, piece.start(), edits)))
            : Optional.empty();
    return after.isPresent()
        ? List.of(difference(piece, before, Patcher.withNewlines(after.get(), text.newline())))
        : edits;
  }

  /** One edit that leaves out what both texts start and end with. */
  private Edit difference(Span piece, String before, String after) {
    int shortest = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shortest && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    head -= splitsPair(before, head) ? 1 : 0;
    int tail = 0;
    while (tail < shortest - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    tail -= tail > 0 && splitsPair(before, before.length() - tail) ? 1 : 0;
    return new Edit(
        module.module().path(),
        new Span(piece.start() + head, piece.end() - tail),
        after.substring(head, after.length() - tail));
  }

  /** A line and column cannot name a place inside a surrogate pair or a CRLF. */
  private static boolean splitsPair(String text, int offset) {
    return offset > 0
        && (Character.isHighSurrogate(text.charAt(offset - 1)) || text.charAt(offset - 1) == '\r');
  }

  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n");
  }
}
