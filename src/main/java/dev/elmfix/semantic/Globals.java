package dev.elmfix.semantic;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Characters;
import dev.elmfix.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks up each way of writing a top-level name once, and notes which imports it needs. */
final class Globals {
  private final List<Scope> scopes;
  private final List<Map<String, Map<String, Global>>> byKindAndQualifier =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());
  final Map<Symbol, List<Use>> uses = new LinkedHashMap<>();

  Globals(List<Scope> scopes) {
    this.scopes = scopes;
  }

  Global bind(Symbol.Kind kind, Name name) {
    Map<String, Map<String, Global>> byQualifier = byKindAndQualifier.get(kind.ordinal());
    Map<String, Global> byText = byQualifier.get(name.qualifier());
    if (byText == null) {
      byText = new HashMap<>();
      byQualifier.put(name.qualifier(), byText);
    }
    Global global = byText.get(name.text());
    if (global == null) {
      global = resolve(kind, name);
      byText.put(name.text(), global);
    }
    return global;
  }

  /** A spelling that means something else here than in an earlier version of the module. */
  Optional<String> firstReboundSince(Globals earlier) {
    for (int kind = 0; kind < byKindAndQualifier.size(); kind++) {
      for (Map.Entry<String, Map<String, Global>> qualified :
          byKindAndQualifier.get(kind).entrySet()) {
        Map<String, Global> before =
            earlier.byKindAndQualifier.get(kind).getOrDefault(qualified.getKey(), Map.of());
        for (Map.Entry<String, Global> now : qualified.getValue().entrySet()) {
          Global old = before.get(now.getKey());
          if (old != null
              && old.problem.isEmpty()
              && !old.candidates.get(0).home().isEmpty()
              && !old.candidates.equals(now.getValue().candidates)) {
            return Optional.of(now.getKey());
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * All that a word of broken text may mean. The imports that it would need count as used, and so
   * does one whose qualifier it is.
   */
  List<Symbol> mention(Name word) {
    List<Symbol> meanings = new ArrayList<>();
    for (Scope scope : scopes) {
      for (Symbol.Kind kind : Symbol.Kind.values()) {
        if ((kind == Symbol.Kind.VALUE) == Characters.isModuleName(word.text())) {
          continue;
        }
        Scope.Found found = scope.find(kind, word.qualifier(), word.text());
        // An unqualified word that means nothing is most likely a local.
        if (word.isQualified() || !found.symbols().isEmpty()) {
          credit(found, kind, word);
          meanings.addAll(found.symbols());
        }
      }
      for (Scope.Source source : scope.sources()) {
        if (source.use != null && source.line.qualifier().equals(word.written())) {
          source.use.qualifierUsed = true;
        }
      }
    }
    return meanings;
  }

  private Global resolve(Symbol.Kind kind, Name name) {
    Global global = new Global();
    for (Scope scope : scopes) {
      Scope.Found found = scope.find(kind, name.qualifier(), name.text());
      if (found.symbols().isEmpty()) {
        global.problem = Optional.of(Problem.Kind.UNRESOLVED);
      } else if (found.symbols().size() > 1 && !found.guessed()) {
        global.problem = Optional.of(Problem.Kind.AMBIGUOUS);
      }
      for (Symbol symbol : found.symbols()) {
        if (!global.candidates.contains(symbol)) {
          List<Use> ofSymbol = uses.computeIfAbsent(symbol, key -> new ArrayList<>(2));
          global.candidates = Lists.concat(global.candidates, List.of(symbol));
          global.uses = Lists.concat(global.uses, List.of(ofSymbol));
        }
      }
      credit(found, kind, name);
    }
    if (global.candidates.size() == 1 && global.problem.isEmpty()) {
      global.certain = Optional.of(global.candidates.get(0));
    }
    return global;
  }

  private static void credit(Scope.Found found, Symbol.Kind kind, Name name) {
    boolean byDefault = !found.sources().isEmpty() && found.sources().get(0).use == null;
    if (byDefault && found.symbols().size() == 1 && !found.guessed() && !found.contested()) {
      return;
    }
    for (Scope.Source source : found.sources()) {
      ImportUse use = source.use;
      if (use == null) {
        continue;
      }
      ModuleInterface.Type owner = source.module.constructors().get(name.text());
      if (name.isQualified()) {
        use.qualifierUsed = true;
      } else if (kind == Symbol.Kind.VALUE) {
        use.values.add(name.text());
      } else if (kind == Symbol.Kind.TYPE || owner == null || owner.isAlias()) {
        use.types.add(name.text());
      } else {
        use.openedTypes.add(owner.name());
      }
      use.uncertain |= found.guessed() && !name.isQualified();
    }
  }
}
