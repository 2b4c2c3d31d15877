package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Span;
import java.util.List;
import java.util.Optional;

/** Edits to the lists after {@code exposing} and {@code @docs}. */
public final class ExposingEdits {
  private ExposingEdits() {}

  /** A name as such lists spell it: an operator has parentheses. */
  public static String written(String name) {
    return Characters.isOperator(name.charAt(0)) ? "(" + name + ")" : name;
  }

  public static Edit append(ResolvedModule module, Exposing exposing, String name) {
    return Edits.insert(
        module,
        exposing.items().get(exposing.items().size() - 1).span().end(),
        ", " + written(name));
  }

  /**
   * Adds a name to the {@code @docs} line that has a neighbour, else to the last; empty without
   * one.
   */
  public static Optional<Edit> document(ResolvedModule module, String name, String neighbour) {
    List<DocsLines.Line> lines =
        DocsLines.of(module.syntax()).stream().filter(line -> !line.names().isEmpty()).toList();
    return lines.stream()
        .filter(line -> line.names().stream().anyMatch(listed -> listed.text().equals(neighbour)))
        .findFirst()
        .or(() -> lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1)))
        .map(
            line ->
                new Edit(module.module().path(), Span.at(line.span().end()), ", " + written(name)));
  }
}
