package dev.elmfix.edit;

import static java.util.Objects.requireNonNull;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Import;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The imports that new code needs, in a module that exists or one that is being generated. */
public final class NewImports {
  private final Set<String> takenQualifiers = new HashSet<>();
  private final Map<String, String> qualifiers = new HashMap<>();
  private final SortedMap<String, String> lines = new TreeMap<>();

  /** Marks the qualifiers of some imports as taken. */
  void avoid(List<Import> existing) {
    existing.forEach(line -> takenQualifiers.add(line.qualifier()));
  }

  /** Spells a name in a generated module, which has the default imports and these. */
  public String spell(Symbol symbol) {
    boolean isBare =
        symbol.kind() == Symbol.Kind.CONSTRUCTOR
            || symbol.isCore("List", "List")
            || DefaultImports.exposes(symbol.module(), symbol.name());
    return isBare && symbol.home().equals(Symbol.CORE)
        ? symbol.name()
        : spell(symbol.module(), symbol.name());
  }

  public String spell(String home, String name) {
    return (DefaultImports.has(home) ? home : add(home)) + "." + name;
  }

  /** Imports a module and returns its qualifier, which is an alias if its name is taken. */
  String add(String home) {
    for (int number = 0; !qualifiers.containsKey(home); number++) {
      String qualifier =
          number == 0 ? home : home.replace(".", "") + "Module" + (number == 1 ? "" : number);
      if (takenQualifiers.add(qualifier)) {
        qualifiers.put(home, qualifier);
        lines.putIfAbsent(home, "import " + home + (number == 0 ? "" : " as " + qualifier));
      }
    }
    return requireNonNull(qualifiers.get(home));
  }

  /** Imports a module under its own name, exposing one type. */
  public void expose(String home, String type) {
    lines.put(home, "import " + home + " exposing (" + type + ")");
  }

  /** The imports in elm-format's order. */
  public String text() {
    return String.join("\n", lines.values());
  }

  List<Edit> edits(ResolvedModule module) {
    // Imports that belong at the same offset go in one edit.
    SortedMap<Integer, String> texts = new TreeMap<>();
    SortedMap<Integer, Edit> edits = new TreeMap<>();
    lines.forEach(
        (home, line) -> {
          int offset = TopLevelEdits.addImport(module, home, line).span().start();
          String text = texts.merge(offset, line, (first, second) -> first + "\n" + second);
          edits.put(offset, TopLevelEdits.addImport(module, home, text));
        });
    return List.copyOf(edits.values());
  }
}
