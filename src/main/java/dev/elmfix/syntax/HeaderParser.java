package dev.elmfix.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the module line and the imports. */
final class HeaderParser {
  private final Cursor in;
  private final NameParser names;

  HeaderParser(Cursor in, NameParser names) {
    this.in = in;
    this.names = names;
  }

  Optional<Header> header() {
    int start = in.position;
    Header.Kind kind =
        in.acceptKeyword("port")
            ? Header.Kind.PORT
            : in.acceptKeyword("effect") ? Header.Kind.EFFECT : Header.Kind.PLAIN;
    if (kind != Header.Kind.PLAIN) {
      in.expect("module");
    } else if (!in.acceptKeyword("module")) {
      return Optional.empty();
    }
    in.skipTo("a module name");
    Identifier name = names.moduleName();
    List<Name> effectTypes = List.of();
    if (kind == Header.Kind.EFFECT) {
      in.expect("where");
      in.expect("{");
      effectTypes = in.bracketed(this::effectType, "}");
    }
    in.expect("exposing");
    Header header = new Header(kind, name, effectTypes, exposing(), in.spanFrom(start));
    in.skipSpace();
    return Optional.of(header);
  }

  List<Import> imports() {
    List<Import> imports = new ArrayList<>();
    for (Optional<Import> line = importLine(); line.isPresent(); line = importLine()) {
      imports.add(line.get());
    }
    return List.copyOf(imports);
  }

  /** Reads an import if one is next, and the white space after it. */
  Optional<Import> importLine() {
    int start = in.position;
    if (in.column() != 1 || !in.acceptKeyword("import")) {
      return Optional.empty();
    }
    in.skipTo("a module name");
    Identifier module = names.moduleName();
    Optional<Identifier> alias = Optional.empty();
    if (acceptClause("as")) {
      in.skipTo("an alias");
      alias = Optional.of(names.upper("an alias"));
    }
    Optional<Exposing> exposing =
        acceptClause("exposing") ? Optional.of(exposing()) : Optional.empty();
    in.skipSpace();
    return Optional.of(new Import(module, alias, exposing, new Span(start, in.end)));
  }

  private boolean acceptClause(String keyword) {
    in.skipSpace();
    return in.isIndented() && in.acceptKeyword(keyword);
  }

  private Name effectType() {
    names.lower("`command` or `subscription`");
    in.expect("=");
    in.skipTo("a type's name");
    return names.use(names.upper("a type's name"));
  }

  private Exposing exposing() {
    int keywordStart = in.position - "exposing".length();
    in.expect("(");
    int start = in.position - 1;
    in.skipTo("a name to expose");
    if (in.accept("..")) {
      in.expect(")");
      return new Exposing(List.of(), keywordStart, in.spanFrom(start));
    }
    return new Exposing(
        in.commaSeparated(item(), this::item, ")"), keywordStart, in.spanFrom(start));
  }

  private Exposing.Item item() {
    int start = in.position;
    if (in.accept('(')) {
      Identifier operator = names.operator();
      in.expect(")");
      return new Exposing.Item(Exposing.Kind.OPERATOR, operator, in.spanFrom(start));
    }
    if (!names.atUpper()) {
      Identifier value = names.lower("a name to expose");
      return new Exposing.Item(Exposing.Kind.VALUE, value, value.span());
    }
    Identifier type = names.upper("a type's name");
    if (!in.acceptIndented('(')) {
      return new Exposing.Item(Exposing.Kind.TYPE, type, type.span());
    }
    in.expect("..");
    in.expect(")");
    return new Exposing.Item(Exposing.Kind.OPEN_TYPE, type, in.spanFrom(start));
  }
}
