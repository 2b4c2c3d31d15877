package dev.elmfix.report;

import dev.elmfix.lint.Place;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Makes the edits of one file safe for editors. elm-review's columns count code points, but its
 * plugins hand them to editors that count UTF-16 units, so an edit after an emoji would miss.
 */
final class EditorFixes {
  private EditorFixes() {}

  /** The same change, in edits that both ways of counting agree on; none if there are no such. */
  static List<Results.Replacement> of(List<Results.Replacement> edits) {
    if (edits.stream().noneMatch(edit -> isAmbiguous(edit.place()))) {
      return edits;
    }
    List<Results.Replacement> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(edit -> edit.place().span().start()));
    Place first = sorted.get(0).place();
    SourceText text = first.text();
    int lineEnd = text.content().indexOf('\n', sorted.get(sorted.size() - 1).place().span().end());
    Span lines =
        new Span(text.lineStart(first.line()), lineEnd < 0 ? text.content().length() : lineEnd + 1);
    StringBuilder replacement = new StringBuilder();
    int at = lines.start();
    for (Results.Replacement edit : sorted) {
      replacement.append(text.content(), at, edit.place().span().start()).append(edit.text());
      at = edit.place().span().end();
    }
    replacement.append(text.content(), at, lines.end());
    Place whole = new Place(first.path(), text, lines);
    return isAmbiguous(whole)
        ? List.of()
        : List.of(new Results.Replacement(whole, replacement.toString()));
  }

  private static boolean isAmbiguous(Place place) {
    return isAmbiguous(place.text(), place.span().start())
        || isAmbiguous(place.text(), place.span().end());
  }

  private static boolean isAmbiguous(SourceText text, int offset) {
    int start = text.lineStart(text.line(offset));
    return text.content().codePointCount(start, offset) < offset - start;
  }
}
