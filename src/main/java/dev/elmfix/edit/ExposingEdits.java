package dev.elmfix.edit;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Edits the lists after {@code exposing}, and keeps {@code @docs} in step with the header's. */
public final class ExposingEdits {
  private ExposingEdits() {}

  /** A name as such lists spell it: an operator has parentheses. */
  static String written(String name) {
    return Characters.isOperator(name.charAt(0)) ? "(" + name + ")" : name;
  }

  /** Writes a sorted list in the place of {@code (..)}. An open type is given as {@code T(..)}. */
  public static Edit list(ResolvedModule module, Exposing exposing, Collection<String> names) {
    List<String> entries = names.stream().map(ExposingEdits::written).distinct().sorted().toList();
    return Edits.replace(module, exposing, "(" + String.join(", ", entries) + ")");
  }

  /** Adds a name to the header's list, and to {@code @docs} beside a neighbour. */
  public static List<Edit> expose(ResolvedModule module, String name, String neighbour) {
    Edit listed = append(module, module.syntax().header().orElseThrow().exposing(), name);
    return Lists.concat(List.of(listed), DocsLines.add(module, name, neighbour).stream().toList());
  }

  /** Takes a name out of the header's list and {@code @docs}; empty if the list has no other. */
  public static Optional<List<Edit>> unexpose(ResolvedModule module, String name) {
    List<Exposing.Item> items = module.syntax().header().orElseThrow().exposing().items();
    List<Edit> edits = new ArrayList<>(DocsLines.removeAll(module, List.of(name)));
    for (int index = 0; index < items.size(); index++) {
      if (items.get(index).name().text().equals(name)) {
        if (items.size() == 1) {
          return Optional.empty();
        }
        edits.add(0, Edits.removeItem(module, items, index));
        break;
      }
    }
    return Optional.of(edits);
  }

  /** Has an import expose one more name. It must not expose everything. */
  public static Edit addToImport(ResolvedModule module, Import line, String name) {
    return line.exposing().isPresent()
        ? append(module, line.exposing().get(), name)
        : Edits.insertAfter(module, line, " exposing (" + written(name) + ")");
  }

  private static Edit append(ResolvedModule module, Exposing exposing, String name) {
    List<Exposing.Item> items = exposing.items();
    return Edits.insertAfter(module, items.get(items.size() - 1), ", " + written(name));
  }
}
