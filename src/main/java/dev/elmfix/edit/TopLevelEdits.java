package dev.elmfix.edit;

import dev.elmfix.semantic.Problem;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Adds and removes imports and declarations, with the blank lines that elm-format wants around
 * them.
 */
public final class TopLevelEdits {
  /** Keeps the first declaration's doc comment from becoming the module's. */
  private static final String EMPTY_DOC = "{-| -}";

  private TopLevelEdits() {}

  /**
   * Removes declarations, given in source order, with their doc comments. Empty if they are all
   * that the module has, since it needs one.
   */
  public static Optional<List<Edit>> removeDeclarations(
      ResolvedModule module, List<Declaration> removed) {
    List<Declaration> all = module.syntax().declarations();
    if (removed.size() == all.size()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    for (int next = 0; next < removed.size(); ) {
      Declaration first = removed.get(next++);
      int last = SyntaxTree.firstFrom(all, first.span().start());
      while (next < removed.size()
          && all.get(last + 1).span().start() == removed.get(next).span().start()) {
        last++;
        next++;
      }
      edits.add(removePiece(module, first.fullSpan().through(all.get(last).span()), false));
    }
    return Optional.of(edits);
  }

  /** Adds declarations after the last one, or after all comments if one ends its line. */
  public static Edit appendDeclarations(ResolvedModule module, String text) {
    int end = module.syntax().body().end();
    Span rest = new Span(end, module.text().lineSpan(module.text().line(end)).end());
    return module.syntax().commentsIn(rest).isEmpty()
        ? Edit.in(module, Span.at(end), "\n\n\n" + text)
        : Edit.in(module, Span.at(module.text().content().length()), "\n\n" + text + "\n");
  }

  /**
   * Writes other declarations in the place of all that there are, and of the comments among them.
   */
  public static Edit replaceDeclarations(ResolvedModule module, String text) {
    return Edit.in(module, module.syntax().body(), text);
  }

  /** Turns {@code port module} into {@code module}. */
  public static Edit removePortKeyword(ResolvedModule module, Header header) {
    int start = header.span().start();
    return Edits.remove(module, new Span(start, module.text().content().indexOf("module", start)));
  }

  public static Edit removeImport(ResolvedModule module, Import line) {
    SyntaxTree syntax = module.syntax();
    List<Import> imports = syntax.imports();
    if (imports.size() == 1) {
      return removePiece(module, line.span(), true);
    }
    Span around = withSpaceAround(module, line.span());
    if (!module.text().slice(new Span(line.span().end(), around.end())).contains("\n")) {
      return removeFromImports(module, line.span());
    }
    int nextLine = module.text().lineStart(module.text().line(line.span().end()) + 1);
    return removeFromImports(module, new Span(line.span().start(), nextLine));
  }

  /** Removes an import's {@code exposing} and its list. */
  public static Edit removeExposing(ResolvedModule module, Import line) {
    return removeFromImports(
        module, new Span(line.alias().orElse(line.module()).span().end(), line.span().end()));
  }

  /** The comments of what goes are put above the imports, where elm-format would move them. */
  private static Edit removeFromImports(ResolvedModule module, Span removed) {
    List<String> comments = commentsIn(module, removed);
    if (comments.isEmpty()) {
      return Edit.in(module, removed, "");
    }
    Span first = module.syntax().imports().get(0).span();
    int above = withSpaceAround(module, first).start();
    boolean joins = followsComment(module, above);
    int start = joins ? above : first.start();
    return Edit.in(
        module,
        new Span(start, removed.end()),
        (joins ? "\n" : "")
            + String.join("\n", comments)
            + (joins ? "" : "\n\n")
            + module.text().slice(new Span(start, removed.start())));
  }

  /** Whether a comment at the margin, other than a doc comment, ends at an offset. */
  private static boolean followsComment(ResolvedModule module, int offset) {
    List<Comment> earlier = module.syntax().commentsIn(new Span(0, offset));
    Comment last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
    return last != null
        && last.span().end() == offset
        && last.kind() != Comment.Kind.DOC
        && module.text().column(last.span().start()) == 1;
  }

  /** Makes an import and its uses name another module, and moves it to where it then sorts. */
  public static List<Edit> renameImport(ResolvedModule module, Import line, String name) {
    Edit inPlace = Edits.replace(module, line.module().span(), name);
    Edit added =
        addImport(
            module,
            name,
            "import "
                + name
                + module.text().slice(new Span(line.module().span().end(), line.span().end())));
    Edit removed = removeImport(module, line);
    boolean staysPut =
        removed.span().start() <= added.span().start()
            && added.span().start() <= removed.span().end();
    return Lists.concat(
        staysPut || !module.syntax().commentsIn(line.span()).isEmpty()
            ? List.of(inPlace)
            : List.of(removed, added),
        line.alias().isEmpty() ? requalify(module, line.qualifier(), name) : List.of());
  }

  /**
   * Makes the names that are qualified with a module's name resolve, by its import or its alias.
   */
  public static List<Edit> ensureImport(ResolvedModule module, String name) {
    for (Import line : module.syntax().imports()) {
      if (line.module().text().equals(name)) {
        return requalify(module, name, line.qualifier());
      }
    }
    return List.of(addImport(module, name, "import " + name));
  }

  /** Adds an import, such as {@code import Dict}, where elm-format would sort it. */
  static Edit addImport(ResolvedModule module, String moduleName, String line) {
    SyntaxTree syntax = module.syntax();
    for (Import existing : syntax.imports()) {
      if (existing.module().text().compareTo(moduleName) > 0) {
        return Edit.in(module, Span.at(existing.span().start()), line + "\n");
      }
    }
    if (!syntax.imports().isEmpty()) {
      return Edit.in(
          module,
          Span.at(syntax.imports().get(syntax.imports().size() - 1).span().end()),
          "\n" + line);
    }
    Span first = syntax.body();
    int end = withSpaceAround(module, first).start();
    return end == 0
        ? Edit.in(module, Span.at(first.start()), line + "\n\n\n")
        : Edit.in(module, Span.at(end), "\n\n" + line);
  }

  private static Edit removePiece(ResolvedModule module, Span piece, boolean isLastImport) {
    SyntaxTree syntax = module.syntax();
    String content = module.text().content();
    Span around = withSpaceAround(module, piece);
    List<Declaration> declarations = syntax.declarations();
    boolean inPreamble =
        isLastImport || (syntax.imports().isEmpty() && syntax.body().start() == piece.start());
    boolean afterComment = followsComment(module, around.start());
    boolean beforeComment =
        content.startsWith("--", around.end())
            || (content.startsWith("{-", around.end()) && !content.startsWith("{-|", around.end()));

    StringBuilder text = new StringBuilder();
    int next = SyntaxTree.firstFrom(declarations, piece.end());
    if (inPreamble
        && syntax.header().isPresent()
        && syntax.doc().isEmpty()
        && next < declarations.size()
        && declarations.get(next).doc().isPresent()) {
      text.append("\n\n").append(EMPTY_DOC);
      afterComment = false;
    }
    for (String comment : commentsIn(module, piece)) {
      text.append(gapBeforeComment(afterComment, inPreamble)).append(comment);
      afterComment = true;
    }
    if (around.end() == content.length()) {
      text.append(content.endsWith("\n") ? "\n" : "");
    } else if (beforeComment) {
      text.append(gapBeforeComment(afterComment, inPreamble));
    } else {
      boolean spaced =
          module.text().line(around.end()) - module.text().line(piece.end()) > 2 || !text.isEmpty();
      text.append(spaced ? "\n\n\n" : content.substring(piece.end(), around.end()));
    }
    return Edit.in(
        module, around, around.start() == 0 ? text.toString().stripLeading() : text.toString());
  }

  private static String gapBeforeComment(boolean afterComment, boolean inPreamble) {
    return afterComment ? "\n" : inPreamble ? "\n\n" : "\n\n\n\n";
  }

  /** The comments inside a piece, as they are to stand at the left margin. */
  private static List<String> commentsIn(ResolvedModule module, Span piece) {
    List<String> comments = new ArrayList<>();
    for (Comment comment : module.syntax().commentsIn(piece)) {
      if (comment.kind() != Comment.Kind.DOC) {
        comments.add(module.text().sliceAtMargin(comment));
      }
    }
    return comments;
  }

  private static Span withSpaceAround(ResolvedModule module, Span span) {
    String content = module.text().content();
    int start = span.start();
    int end = span.end();
    while (start > 0 && Character.isWhitespace(content.charAt(start - 1))) {
      start--;
    }
    while (end < content.length() && Character.isWhitespace(content.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  /** Gives another qualifier to every name that is written with one. */
  private static List<Edit> requalify(ResolvedModule module, String qualifier, String replacement) {
    List<Edit> edits = new ArrayList<>();
    for (Problem problem : module.problems()) {
      if (problem.qualifier().equals(qualifier)
          && problem.span().start() >= module.syntax().declarations().get(0).span().start()) {
        edits.add(
            Edits.replace(
                module,
                problem.span(),
                replacement + problem.name().substring(qualifier.length())));
      }
    }
    for (List<Use> uses : module.uses().values()) {
      for (Use use : uses) {
        if (use.name().qualifier().equals(qualifier)) {
          edits.add(
              Edits.replace(module, use.name().span(), replacement + "." + use.name().text()));
        }
      }
    }
    return Edits.outermost(edits);
  }
}
