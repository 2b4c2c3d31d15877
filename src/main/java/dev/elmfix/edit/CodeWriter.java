package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text that replaces a span, made of new words and of pieces of the old code. A piece that
 * stays where it is drops out of the edit, so that each step of a long chain has a short one.
 */
final class CodeWriter {
  /** A last piece of more characters than this is left in place rather than indented anew. */
  private static final int LONGEST_MOVED_END = 2_000;

  private final ResolvedModule module;
  private final SourceText source;
  private final Span site;
  private final StringBuilder text = new StringBuilder();
  private final BitSet copied = new BitSet();
  private final Deque<Comment> waiting;
  private int start;
  private int column;
  private @Nullable Span end;

  /**
   * Starts an output.
   *
   * @param waiting the comments that no copied piece holds, to be placed at line breaks
   */
  CodeWriter(ResolvedModule module, Span site, List<Comment> waiting) {
    this.module = module;
    this.source = module.text();
    this.site = site;
    this.waiting = new ArrayDeque<>(waiting);
    start = site.start();
    column = source.column(start);
  }

  int column() {
    flush();
    return column;
  }

  /** The column for what is indented under the next word. */
  int indented() {
    return (column() - 1) / 4 * 4 + 5;
  }

  void write(String words) {
    flush();
    while (words.startsWith("\n") && !text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
      text.setLength(text.length() - 1);
    }
    text.append(words);
    int lastBreak = words.lastIndexOf('\n');
    column = (lastBreak < 0 ? column : 1) + words.codePointCount(lastBreak + 1, words.length());
  }

  void breakTo(int target) {
    write(Columns.breakTo(target));
  }

  /** Starts a line, after lines for the waiting comments that stood before an offset. */
  void breakTo(int target, int offset) {
    breakTo(target);
    commentsBefore(offset);
  }

  /** Writes the waiting comments that stood before an offset, and returns to this column. */
  void commentsBefore(int offset) {
    while (!waiting.isEmpty() && waiting.element().span().start() < offset) {
      comment(waiting.remove());
    }
  }

  void comment(Comment comment) {
    int target = column();
    write(source.slice(comment));
    breakTo(target);
  }

  /** Writes all waiting comments on lines of their own, and stays at the end of the last. */
  void commentsBelow(int target) {
    while (!waiting.isEmpty()) {
      breakTo(target);
      write(source.slice(waiting.remove()));
    }
  }

  /** Copies an expression or pattern, shifting its later lines along with its first. */
  void copy(Span piece) {
    flush();
    if (keep(piece)) {
      return;
    }
    if (piece.end() == site.end() && staysPut(piece)) {
      end = piece;
    } else {
      write(Columns.moved(module, piece, column));
    }
  }

  /** Copies any text as it is, which suits text whose first line starts where it used to. */
  void copyVerbatim(Span piece) {
    flush();
    if (!keep(piece)) {
      write(source.slice(piece));
    }
  }

  /** Goes to the column that an offset of the old code has. */
  void alignWith(int offset) {
    int target = source.column(offset);
    if (column() > target) {
      breakTo(target);
    } else {
      write(" ".repeat(target - column));
    }
  }

  List<Comment> unplaced() {
    return List.copyOf(waiting);
  }

  /** Whether a node of the old code lies in a piece that the new code has too. */
  boolean hasCopied(Node node) {
    return copied.get(node.span().start() - site.start());
  }

  /** Whether the new code has any piece of a node of the old code. */
  boolean hasCopiedFrom(Node node) {
    int first = copied.nextSetBit(node.span().start() - site.start());
    return first >= 0 && first < node.span().end() - site.start();
  }

  Edit edit() {
    Span span = new Span(start, end == null ? site.end() : end.start());
    String content = source.content();
    // Without a space, a minus, a dot or a comment could join the operator before it.
    boolean joins =
        start == site.start()
            && !text.isEmpty()
            && "-.".indexOf(text.charAt(0)) >= 0
            && " \n([".indexOf(content.charAt(start - 1)) < 0;
    return Edits.overwrite(module, span, (joins ? " " : "") + text);
  }

  /**
   * Whether a last piece keeps its place: it is long, or its later lines start left of its first.
   */
  private boolean staysPut(Span piece) {
    return piece.length() > LONGEST_MOVED_END
        || Columns.moved(module, piece, column).startsWith("\n");
  }

  /** Notes a piece as copied, and leaves it out of the edit if it is already in its place. */
  private boolean keep(Span piece) {
    copied.set(piece.start() - site.start(), piece.end() - site.start());
    if (!text.isEmpty() || piece.start() != start) {
      return false;
    }
    start = piece.end();
    column = source.column(start);
    return true;
  }

  private void flush() {
    Span piece = end;
    if (piece != null) {
      end = null;
      write(Columns.moved(module, piece, column));
    }
  }
}
