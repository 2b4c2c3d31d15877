package dev.elmfix.format;

import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Prints the module line and imports. */
final class HeaderPrinter {
  private static final Box EXPOSING = Box.text("exposing");
  private static final Box EVERYTHING = Box.text("(..)");

  private final Gaps gaps;

  HeaderPrinter(Gaps gaps) {
    this.gaps = gaps;
  }

  Box importLine(Import line) {
    Identifier module = line.module();
    List<Box> parts = new ArrayList<>();
    parts.add(Box.text("import"));
    parts.add(Layout.commented(gaps.before(module), Box.text(module.text())));
    if (!line.qualifier().equals(module.text())) {
      Identifier alias = line.alias().orElseThrow();
      parts.add(Layout.commented(gaps.after(module), Box.text("as")));
      parts.add(Layout.commented(gaps.before(alias), Box.text(alias.text())));
    }
    if (!Box.allInline(parts)) {
      throw new UnprintableException();
    }
    if (line.exposing().isEmpty()) {
      return Box.spaced(parts);
    }
    Exposing exposing = line.exposing().get();
    Box list =
        exposing.isEverything()
            ? EVERYTHING
            : list(new ArrayList<>(entries(exposing).values()), gaps.isSplit(exposing));
    Box clause =
        Layout.lineOrIndented(
            false,
            List.of(
                Layout.commented(gaps.before(exposing.keywordStart()), EXPOSING),
                Layout.commented(gaps.before(exposing), list)));
    return Layout.lineOrIndented(false, List.of(Box.spaced(parts), clause));
  }

  Box header(Header header, String docComment) {
    Exposing exposing = header.exposing();
    if (header.kind() == Header.Kind.EFFECT) {
      throw new UnprintableException();
    }
    Box start =
        Layout.lineOrIndented(
            false,
            List.of(
                Box.text(header.kind() == Header.Kind.PORT ? "port module" : "module"),
                gaps.around(header.name(), Box.text(header.name().text())),
                EXPOSING));
    Box list = exposing.isEverything() ? EVERYTHING : exports(exposing, docComment);
    return Layout.lineOrIndented(
        false, List.of(start, Layout.commented(gaps.before(exposing), list)));
  }

  /** One line for each {@code @docs} line, and one for the names that none of them has. */
  private Box exports(Exposing exposing, String docComment) {
    Map<String, Box> rest = entries(exposing);
    List<Box> lines = new ArrayList<>();
    for (List<String> names : DocsLines.of(docComment)) {
      List<Box> line = new ArrayList<>();
      for (String name : names) {
        Box entry = rest.remove(name);
        if (entry != null) {
          line.add(entry);
        }
      }
      addLine(lines, line);
    }
    if (lines.isEmpty()) {
      return list(new ArrayList<>(rest.values()), rest.size() > 1 && gaps.isSplit(exposing));
    }
    addLine(lines, new ArrayList<>(rest.values()));
    return list(lines, lines.size() > 1);
  }

  private static void addLine(List<Box> lines, List<Box> entries) {
    if (!entries.isEmpty() && Box.allInline(entries)) {
      lines.add(Layout.commaSeparated(entries));
    } else {
      lines.addAll(entries);
    }
  }

  private static Box list(List<Box> entries, boolean split) {
    return !split && Box.allInline(entries)
        ? Layout.parenthesized(Layout.commaSeparated(entries))
        : Layout.group("(", entries, ")", true);
  }

  /** Each name once, in order: operators, which start with a parenthesis, then types and values. */
  private Map<String, Box> entries(Exposing exposing) {
    Set<String> open = new HashSet<>();
    for (Exposing.Item item : exposing.items()) {
      if (item.kind() == Exposing.Kind.OPEN_TYPE) {
        open.add(item.name().text());
      }
    }
    Map<String, Box> entries = new TreeMap<>(new EntryOrder());
    for (Exposing.Item item : exposing.items()) {
      String text = item.name().text();
      String name = item.kind() == Exposing.Kind.OPERATOR ? "(" + text + ")" : text;
      entries.put(name, gaps.around(item, Box.text(open.contains(name) ? name + "(..)" : name)));
    }
    return entries;
  }

  private static final class EntryOrder implements Comparator<String> {
    @Override
    public int compare(String left, String right) {
      int byKind = Boolean.compare(isValue(left), isValue(right));
      return byKind != 0 ? byKind : left.compareTo(right);
    }

    private static boolean isValue(String name) {
      return Characters.isLower(name.codePointAt(0));
    }
  }
}
