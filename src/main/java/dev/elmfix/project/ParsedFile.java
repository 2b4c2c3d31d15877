package dev.elmfix.project;

import dev.elmfix.project.frameworks.GeneratedHeader;
import dev.elmfix.source.FileText;
import dev.elmfix.support.ConflictMarkers;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.ImportScanner;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.RecoveringParser;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * The outcome of parsing one text: a tree or a fault.
 *
 * @param imports the imported modules, which are known even when the text does not parse
 */
record ParsedFile(
    SourceText text,
    Optional<SyntaxTree> syntax,
    Optional<ElmModule.Fault> fault,
    List<Identifier> imports,
    Set<String> missingImports,
    boolean saysGenerated) {

  /** Parses a file. In a draft the parser goes past syntax errors where it can. */
  static ParsedFile parse(FileText file, boolean isDraft) {
    SourceText text = new SourceText(file.content());
    if (file.fault().isPresent()) {
      return broken(text, new ElmModule.Fault(file.fault().get(), 0));
    }
    try {
      return of(Parser.parseModule(text));
    } catch (SyntaxException e) {
      ElmModule.Fault fault = faultOf(e, text);
      Optional<SyntaxTree> recovered =
          isDraft && !fault.message().equals(ConflictMarkers.MESSAGE)
              ? RecoveringParser.parseModule(text)
              : Optional.empty();
      return recovered
          .filter(tree -> !tree.broken().isEmpty())
          .map(ParsedFile::of)
          .orElseGet(() -> broken(text, fault));
    }
  }

  private static ParsedFile of(SyntaxTree syntax) {
    List<Identifier> imports = new ArrayList<>();
    Set<String> missing = new HashSet<>(syntax.qualifiers());
    for (Import line : DefaultImports.LINES) {
      missing.remove(line.qualifier());
    }
    for (Import line : syntax.imports()) {
      missing.remove(line.qualifier());
      imports.add(line.module());
    }
    return new ParsedFile(
        syntax.text(),
        Optional.of(syntax),
        Optional.empty(),
        imports,
        new TreeSet<>(missing),
        GeneratedHeader.isIn(syntax));
  }

  private static ElmModule.Fault faultOf(SyntaxException error, SourceText text) {
    OptionalInt conflict = ConflictMarkers.blamedFor(text.content(), error.offset());
    return conflict.isPresent()
        ? new ElmModule.Fault(ConflictMarkers.MESSAGE, conflict.getAsInt())
        : new ElmModule.Fault(error.reason(), error.offset());
  }

  private static ParsedFile broken(SourceText text, ElmModule.Fault fault) {
    return new ParsedFile(
        text,
        Optional.empty(),
        Optional.of(fault),
        ImportScanner.scan(text.content()),
        Set.of(),
        false);
  }
}
