package dev.elmfix.edit;

import dev.elmfix.project.ElmJson;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Json;
import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.Optional;

/** Text that is not Elm: a comment, a README or a string in elm.json. */
public record Prose(String path, SourceText text, Span span) {
  public static final String README = "README.md";

  public static Prose of(ResolvedModule module, Comment comment) {
    return new Prose(module.module().path(), module.text(), comment.span());
  }

  /** The README beside a project's elm.json, if it is readable. */
  public static Optional<Prose> readmeOf(Workspace workspace, Project project) {
    String path = TreePaths.child(project.elmJson().directory(), README);
    return workspace
        .tree()
        .read(path)
        .filter(file -> file.fault().isEmpty())
        .map(
            file ->
                new Prose(
                    path, new SourceText(file.content()), new Span(0, file.content().length())));
  }

  /** A value of an elm.json, as it is written there. */
  public static Prose of(ElmJson file, Json value) {
    return new Prose(file.path(), file.text(), new Span(value.start(), value.end()));
  }

  public String content() {
    return text.slice(span);
  }

  /** The part between two offsets of {@link #content}. */
  public Prose part(int start, int end) {
    return new Prose(path, text, new Span(span.start() + start, span.start() + end));
  }

  public Edit replaceBy(String other) {
    return new Edit(path, span, other);
  }
}
