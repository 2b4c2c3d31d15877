package dev.elmfix.rules.simplify;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.rule.Edit;
import dev.elmfix.rule.TopLevelEdits;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Spells the names of one replacement so that they mean the right thing at its place. */
final class Names {
  /** Knows which imports a module may be given. */
  interface Importer {
    /** Throws an {@link UnwritableException} unless a name can be had by importing its module. */
    void require(Term name);
  }

  private final Surroundings around;
  private final ResolvedModule module;
  private final Span site;
  private final Importer importer;
  private final String habit;
  private final SortedMap<String, String> addedQualifiers = new TreeMap<>();
  private final Map<Term, String> parameters = new HashMap<>();

  /**
   * Prepares for one place.
   *
   * @param habit the qualifier that the replaced code used, which the new code then prefers
   */
  Names(Surroundings around, Span site, String habit, Importer importer) {
    this.around = around;
    this.module = around.module;
    this.site = site;
    this.habit = habit;
    this.importer = importer;
  }

  /** A name for a new parameter that hides nothing. */
  String parameter(Term fresh) {
    String name = parameters.get(fresh);
    for (int number = 1; name == null; number++) {
      String candidate = number == 1 ? fresh.text : fresh.text + number;
      if (!around.hasLocal(candidate, site)
          && !parameters.containsValue(candidate)
          && module.lookUp(Symbol.Kind.VALUE, "", candidate).isEmpty()) {
        name = candidate;
        parameters.put(fresh, name);
      }
    }
    return name;
  }

  String global(Term global) {
    String name = global.bareName();
    if (global.isOperator()) {
      if (module.lookUp(Symbol.Kind.VALUE, "", name).isEmpty()) {
        throw new UnwritableException("This module does not import `(" + name + ")`.", true);
      }
      return name;
    } else if (!habit.isEmpty() && !global.isConstructor() && means(habit, global)) {
      return habit + "." + name;
    } else if (means("", global) && !around.hasLocal(name, site)) {
      return name;
    }
    return qualifier(global) + "." + name;
  }

  /** The edits that add the imports which the spelled names need. */
  List<Edit> imports() {
    // Imports that belong at the same offset go in one edit.
    SortedMap<Integer, List<String>> byOffset = new TreeMap<>();
    for (String name : addedQualifiers.keySet()) {
      int offset = TopLevelEdits.addImport(module, name, "").span().start();
      byOffset.computeIfAbsent(offset, key -> new ArrayList<>()).add(name);
    }
    List<Edit> edits = new ArrayList<>();
    for (List<String> group : byOffset.values()) {
      StringJoiner lines = new StringJoiner("\n");
      for (String name : group) {
        String qualifier = addedQualifiers.get(name);
        lines.add("import " + name + (name.equals(qualifier) ? "" : " as " + qualifier));
      }
      edits.add(TopLevelEdits.addImport(module, group.get(0), lines.toString()));
    }
    return edits;
  }

  private String qualifier(Term global) {
    String home = global.moduleName();
    Import written = null;
    for (Import line : module.syntax().imports()) {
      if (line.module().text().equals(home)) {
        written = line;
        if (means(line.qualifier(), global)) {
          return line.qualifier();
        }
      }
    }
    for (Import line : DefaultImports.LINES) {
      if (line.module().text().equals(home) && means(line.qualifier(), global)) {
        return line.qualifier();
      }
    }
    if (written != null) {
      // A second import would not help: elm-format merges the two.
      requireExposed(module.targetsOf(written), global);
      throw new UnwritableException(
          "Here `" + written.qualifier() + "." + global.bareName() + "` could mean two things.",
          false);
    } else if (home.equals(module.module().name())) {
      requireExposed(List.of(module.module().declared()), global);
      throw new UnwritableException("A local name hides `" + global.bareName() + "` here.", false);
    }
    importer.require(global);
    return addedQualifiers.computeIfAbsent(home, this::freeQualifier);
  }

  static void requireExposed(List<ModuleInterface> modules, Term global) {
    for (ModuleInterface candidate : modules) {
      if (!candidate.values().contains(global.bareName())
          && !candidate.constructors().containsKey(global.bareName())) {
        throw new UnwritableException(
            "`" + global.moduleName() + "` is not known to expose `" + global.bareName() + "`.",
            true);
      }
    }
  }

  private String freeQualifier(String moduleName) {
    Set<String> taken = new HashSet<>(addedQualifiers.values());
    for (List<Import> lines : List.of(DefaultImports.LINES, module.syntax().imports())) {
      for (Import line : lines) {
        taken.add(line.qualifier());
      }
    }
    String qualifier = moduleName;
    for (int number = 1; taken.contains(qualifier); number++) {
      qualifier = moduleName.replace(".", "") + "Module" + (number == 1 ? "" : number);
    }
    return qualifier;
  }

  private boolean means(String qualifier, Term global) {
    Symbol.Kind kind = global.isConstructor() ? Symbol.Kind.CONSTRUCTOR : Symbol.Kind.VALUE;
    Symbol symbol = module.lookUp(kind, qualifier, global.bareName()).orElse(null);
    return symbol != null && symbol.module().equals(global.moduleName());
  }
}
