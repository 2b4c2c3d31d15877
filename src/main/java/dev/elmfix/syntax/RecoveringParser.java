package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Parses a module that someone is typing. After a header, import or declaration that does not parse
 * it goes on at the next one, and leaves a {@link BrokenText} and a stand-in in its place.
 */
public final class RecoveringParser {
  private final SourceText text;
  private final Cursor in;
  private final NameParser names;
  private final HeaderParser headers;
  private final DeclarationParser parser;
  private final BrokenTextScanner scanner;
  private final StandIns standIns;
  private final List<Import> imports = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<BrokenText> broken = new ArrayList<>();
  private final Set<String> soundNames = new HashSet<>();

  private RecoveringParser(SourceText text) {
    this.text = text;
    in = new Cursor(text.content());
    names = new NameParser(in);
    headers = new HeaderParser(in, names);
    parser = new DeclarationParser(in, names);
    scanner = new BrokenTextScanner(text.content());
    standIns = new StandIns(text, names);
  }

  /** The tree, or nothing if the text is too far from Elm to tell its declarations apart. */
  public static Optional<SyntaxTree> parseModule(SourceText text) {
    try {
      return new RecoveringParser(text).module();
    } catch (SyntaxException e) {
      return Optional.empty();
    }
  }

  private Optional<SyntaxTree> module() {
    in.skipSpace();
    int start = in.position;
    Optional<Header> header = header();
    Optional<Comment> doc = in.position > start ? docComment() : Optional.empty();
    while (!in.atEnd()) {
      if (scanner.wordAt(in.position).equals("import")) {
        importLine();
      } else {
        declaration();
      }
    }
    if (declarations.isEmpty()) {
      return Optional.empty();
    }
    dropRepeatedNames();
    return Optional.of(
        new SyntaxTree(
            text,
            header,
            doc,
            List.copyOf(imports),
            List.copyOf(declarations),
            List.copyOf(in.comments),
            names.qualifiers(),
            names.count(),
            List.copyOf(broken)));
  }

  /** Without a header a module exposes everything, which is what a broken one may. */
  private Optional<Header> header() {
    int start = in.position;
    try {
      Optional<Header> header = headers.header();
      if (header.isPresent()) {
        requireNextItem();
      }
      return header;
    } catch (SyntaxException e) {
      skipBroken(start, e);
      return Optional.empty();
    }
  }

  private void importLine() {
    int start = in.position;
    Optional<Import> line;
    SyntaxException misplaced = in.error("An import must come before the declarations.");
    try {
      line = Optional.of(headers.importLine().orElseThrow(() -> misplaced));
      requireNextItem();
    } catch (SyntaxException e) {
      line = standIns.importFor(skipBroken(start, e));
    }
    if (line.isPresent()) {
      if (!soundNames.isEmpty()) {
        throw misplaced;
      }
      // What looked like a broken declaration was a stray line among the imports.
      declarations.clear();
      imports.add(line.get());
    }
  }

  private void declaration() {
    int start = in.position;
    try {
      Declaration declaration = parser.infix().orElseGet(parser::declaration);
      requireNextItem();
      declarations.add(declaration);
      soundNames.add(declaration.name().text());
    } catch (SyntaxException e) {
      in.moveTo(start);
      Optional<Comment> doc = docComment();
      boolean isDocAlone =
          doc.isPresent()
              && (in.atEnd()
                  || in.text.startsWith("{-|", in.position)
                  || scanner.wordAt(in.position).equals("import"));
      if (isDocAlone) {
        broken.add(new BrokenText(doc.get().span(), e.reason(), doc.get().span().end(), List.of()));
      } else {
        declarations.add(standIns.declarationFor(doc, skipBroken(in.position, e)));
      }
    }
  }

  /** Reads a doc comment and the white space after it, or nothing if either is at fault. */
  private Optional<Comment> docComment() {
    int start = in.position;
    try {
      Optional<Comment> doc = in.docComment();
      in.skipSpace();
      return doc;
    } catch (SyntaxException e) {
      in.moveTo(start);
      return Optional.empty();
    }
  }

  /** Text that can start nothing new belongs to what was just read, which is then broken too. */
  private void requireNextItem() {
    if (!in.atEnd() && (in.column() != 1 || !scanner.startsItem(in.position))) {
      throw in.expected("a declaration at the start of a line");
    }
  }

  private BrokenText skipBroken(int start, SyntaxException error) {
    int end = scanner.endOfItem(start).orElseThrow(() -> error);
    if (end == start) {
      throw error;
    }
    Span span = new Span(start, end);
    int offset = Math.max(start, Math.min(error.offset(), end));
    BrokenText skipped = new BrokenText(span, error.reason(), offset, scanner.names(span));
    broken.add(skipped);
    in.moveTo(start);
    in.moveTo(end);
    in.skipSpace();
    return skipped;
  }

  /** A stand-in must not hide a declaration that parses, or another stand-in. */
  private void dropRepeatedNames() {
    Set<Span> brokenSpans = new HashSet<>();
    broken.forEach(skipped -> brokenSpans.add(skipped.span()));
    Set<String> taken = new HashSet<>(soundNames);
    declarations.replaceAll(
        declaration ->
            brokenSpans.contains(declaration.span()) && !taken.add(declaration.name().text())
                ? standIns.nameless(declaration.doc(), declaration.span())
                : declaration);
  }
}
