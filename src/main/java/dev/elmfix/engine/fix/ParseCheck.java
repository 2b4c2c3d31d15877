package dev.elmfix.engine.fix;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmJson;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tells whether a fix leaves its files readable, for reports, whose fixes others apply without the
 * verifier. It parses only the declarations that the fix touches.
 */
public final class ParseCheck {
  /** Beyond this much work in one file, which takes thousands of findings, no more are offered. */
  private static final int MAX_CHARACTERS_PARSED = 20_000_000;

  private static final String OTHER_DECLARATIONS = "\nothers = ()\n";

  private final Codebase codebase;
  private final Map<String, Integer> parsed = new HashMap<>();

  private ParseCheck(Codebase codebase) {
    this.codebase = codebase;
  }

  /** Some findings, without the fixes that would leave a file unreadable. */
  public static List<Finding> filter(Codebase codebase, List<Finding> findings) {
    ParseCheck check = new ParseCheck(codebase);
    return findings.stream()
        .map(
            one ->
                one.fix().filter(fix -> !check.accepts(fix)).isPresent() ? one.withoutFix() : one)
        .toList();
  }

  private boolean accepts(Fix fix) {
    List<Edit> edits = new ArrayList<>(fix.edits());
    edits.sort(Edit.ORDER);
    return !fix.overlapsItself()
        && Lists.groupBy(edits, Edit::path).entrySet().stream()
            .allMatch(file -> accepts(file.getKey(), file.getValue()));
  }

  /** Whether a file still parses after some edits, which are in order and do not overlap. */
  private boolean accepts(String path, List<Edit> edits) {
    try {
      Optional<ResolvedModule> module = codebase.module(path);
      if (module.isPresent()) {
        if (parsed.getOrDefault(path, 0) > MAX_CHARACTERS_PARSED) {
          return false;
        }
        String text = touchedParts(module.get().syntax(), edits);
        parsed.merge(path, text.length(), Integer::sum);
        var unused = Parser.parseModule(text);
      } else if (TreePaths.name(path).equals(ElmJson.FILE_NAME)) {
        var unused =
            ElmJson.parse(path, Edit.apply(Patcher.textOf(codebase, path).content(), 0, edits));
      }
      return true;
    } catch (SyntaxException | JsonException e) {
      return false;
    }
  }

  /** A file is cut before each declaration. The parts that edits touch are joined, as edited. */
  private static String touchedParts(SyntaxTree syntax, List<Edit> edits) {
    StringBuilder text = new StringBuilder();
    int count = syntax.declarations().size();
    int declarations = 0;
    for (int next = 0; next < edits.size(); ) {
      int first = partAt(syntax, edits.get(next).span().start() - 1);
      int last = first;
      int from = next;
      while (next < edits.size() && partAt(syntax, edits.get(next).span().start() - 1) <= last) {
        last = Math.max(last, partAt(syntax, edits.get(next++).span().end()));
      }
      Span run = new Span(startOf(syntax, first), startOf(syntax, last + 1));
      text.append(Edit.apply(syntax.text().slice(run), run.start(), edits.subList(from, next)));
      declarations += last - Math.max(first, 0) + 1;
    }
    return text + (declarations < count ? OTHER_DECLARATIONS : "");
  }

  /** The number of the declaration whose part holds an offset; -1 for the header and imports. */
  private static int partAt(SyntaxTree syntax, int offset) {
    int index = SyntaxTree.lastUpTo(syntax.declarations(), offset);
    return index + 1 < syntax.declarations().size() && startOf(syntax, index + 1) <= offset
        ? index + 1
        : index;
  }

  private static int startOf(SyntaxTree syntax, int part) {
    if (part >= syntax.declarations().size()) {
      return syntax.text().content().length();
    }
    return part < 0 ? 0 : syntax.declarations().get(part).fullSpan().start();
  }
}
