package dev.elmfix.format;

import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Prints the module line and imports. */
final class HeaderPrinter {
  private static final Box EXPOSING = Box.text("exposing");
  private static final Box EVERYTHING = Box.text("(..)");

  private final Trivia trivia;

  HeaderPrinter(Trivia trivia) {
    this.trivia = trivia;
  }

  Box importLine(Import line) {
    Identifier module = line.module();
    List<Box> parts = new ArrayList<>();
    parts.add(Box.text("import"));
    parts.add(Boxes.commented(trivia.before(module), Box.text(module.text())));
    if (!line.qualifier().equals(module.text())) {
      Identifier alias = line.alias().orElseThrow();
      parts.add(Boxes.commented(trivia.after(module), Box.text("as")));
      parts.add(Boxes.commented(trivia.before(alias), Box.text(alias.text())));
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
            : list(commented(entries(exposing).values()), trivia.isSplit(exposing));
    Box clause =
        Boxes.lineOrIndented(
            false,
            List.of(
                Boxes.commented(trivia.before(exposing.keywordStart()), EXPOSING),
                Boxes.commented(trivia.before(exposing), list)));
    return Boxes.lineOrIndented(false, List.of(Box.spaced(parts), clause));
  }

  Box header(Header header, String docComment) {
    Exposing exposing = header.exposing();
    if (header.kind() == Header.Kind.EFFECT
        || !trivia.between(header.span().start(), exposing.span().start()).isEmpty()) {
      throw new UnprintableException();
    }
    String keyword = header.kind() == Header.Kind.PORT ? "port module" : "module";
    Box start = Box.spaced(Box.text(keyword), Box.text(header.name().text()), EXPOSING);
    Box list = exposing.isEverything() ? EVERYTHING : exports(exposing, docComment);
    return Boxes.lineOrIndented(false, List.of(start, list));
  }

  /** One line for each {@code @docs} line, and one for the names that none of them has. */
  private Box exports(Exposing exposing, String docComment) {
    Map<String, Exposing.Item> rest = entries(exposing);
    List<Exposing.Item> documented = new ArrayList<>();
    List<Box> lines = new ArrayList<>();
    for (List<String> names : DocsGroups.of(docComment)) {
      int first = documented.size();
      for (String name : names) {
        Exposing.Item item = rest.remove(name);
        if (item != null) {
          documented.add(item);
        }
      }
      if (documented.size() > first) {
        lines.add(Boxes.commaSeparated(plain(documented.subList(first, documented.size()))));
      }
    }
    if (lines.isEmpty()) {
      return list(commented(rest.values()), rest.size() > 1 && trivia.isSplit(exposing));
    }
    if (!rest.isEmpty()) {
      lines.add(undocumented(rest.values()));
    }
    List<Box> comments = new ArrayList<>();
    for (Exposing.Item item : documented) {
      comments.addAll(trivia.before(item));
      comments.addAll(trivia.after(item));
    }
    if (comments.isEmpty()) {
      return list(lines, lines.size() > 1);
    }
    if (lines.size() == 1 && Box.allInline(comments)) {
      // elm-format writes a comma before them, which is not Elm.
      throw new UnprintableException();
    }
    Box names = Boxes.items("(", lines.size() > 1 ? lines : plain(documented));
    return Box.stack(names, Box.stack(comments), Box.text(")"));
  }

  private Box undocumented(Collection<Exposing.Item> items) {
    List<Box> before = new ArrayList<>();
    List<Box> after = new ArrayList<>();
    for (Exposing.Item item : items) {
      before.addAll(trivia.before(item));
      after.addAll(trivia.after(item));
    }
    return Boxes.commented(before, Boxes.commaSeparated(plain(items)), after);
  }

  private List<Box> commented(Collection<Exposing.Item> items) {
    List<Box> boxes = new ArrayList<>();
    for (Exposing.Item item : items) {
      boxes.add(trivia.around(item, print(item)));
    }
    return boxes;
  }

  private static List<Box> plain(Collection<Exposing.Item> items) {
    List<Box> boxes = new ArrayList<>();
    for (Exposing.Item item : items) {
      boxes.add(print(item));
    }
    return boxes;
  }

  private static Box print(Exposing.Item item) {
    return Box.text(item.kind() == Exposing.Kind.OPEN_TYPE ? name(item) + "(..)" : name(item));
  }

  private static String name(Exposing.Item item) {
    String text = item.name().text();
    return item.kind() == Exposing.Kind.OPERATOR ? "(" + text + ")" : text;
  }

  private static Box list(List<Box> entries, boolean split) {
    return !split && Box.allInline(entries)
        ? Boxes.parenthesized(Boxes.commaSeparated(entries))
        : Boxes.group("(", entries, ")", true);
  }

  /** Each name once, in order: operators, which start with a parenthesis, then types and values. */
  private static Map<String, Exposing.Item> entries(Exposing exposing) {
    Map<String, Exposing.Item> entries = new TreeMap<>(new EntryOrder());
    for (Exposing.Item item : exposing.items()) {
      if (item.kind() == Exposing.Kind.OPEN_TYPE || !entries.containsKey(name(item))) {
        entries.put(name(item), item);
      }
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
