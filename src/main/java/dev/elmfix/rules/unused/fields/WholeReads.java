package dev.elmfix.rules.unused.fields;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.InspectedTypes;
import dev.elmfix.types.Inspector;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeContents;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the records that something reads whole: {@code ==}, a port, or code that we cannot see. */
final class WholeReads {
  private final Codebase codebase;
  private final Types types;
  private final Set<RecordShape> shapes = new HashSet<>();

  /** Each definition is walked once, with its parameters, and each use adds only its arguments. */
  private final Set<Symbol> walked = new HashSet<>();

  WholeReads(Codebase codebase) {
    this.codebase = codebase;
    types = Types.of(codebase);
  }

  Set<RecordShape> find(Map<ResolvedModule, FieldFacts> facts) {
    List<Symbol> leaking = new ArrayList<>();
    facts.forEach(
        (module, found) -> {
          found.readWhole.forEach(this::add);
          leaking.addAll(found.leaking);
          addPublic(types.module(module));
        });
    var unused = Reachable.from(leaking, this::addUses);
    addInspected(facts.keySet());
    return shapes;
  }

  /** Adds the type of each use of a definition, and gives the users that are generic in it too. */
  private List<Symbol> addUses(Symbol definition) {
    List<Symbol> generic = new ArrayList<>();
    for (ResolvedModule user : codebase.usersOf(definition)) {
      for (Use use : user.usesOf(definition)) {
        Type type = types.module(user).typeOf(use.name());
        add(type);
        if (!type.variables().isEmpty()) {
          generic.add(Symbol.of(user.module(), use.owner()));
        }
      }
    }
    return generic;
  }

  private void addInspected(Set<ResolvedModule> modules) {
    Map<ResolvedModule, TypeContents> contents = new HashMap<>();
    for (Inspector inspector : Inspector.values()) {
      for (InspectedTypes.Site site : InspectedTypes.of(codebase).sites(inspector)) {
        if (!modules.contains(site.module())) {
          continue;
        }
        contents
            .computeIfAbsent(site.module(), key -> new TypeContents(types.module(key), any -> true))
            .walk(site.type(), this::addIfRecord);
      }
    }
  }

  private void addIfRecord(Type type) {
    if (type instanceof Type.RecordOf record) {
      shapes.add(new RecordShape(record));
    }
  }

  /** The runtime never looks into a program's model or messages, so {@code main} is left out. */
  private void addPublic(TypedModule module) {
    for (Declaration declaration : module.resolved().syntax().declarations()) {
      Symbol symbol = Symbol.of(module.resolved().module(), declaration);
      if (!symbol.name().equals("main") && codebase.isPublic(symbol)) {
        if (symbol.kind() == Symbol.Kind.TYPE) {
          add(module.definitionOf(symbol));
        } else {
          add(module.signatureOf(symbol));
        }
      }
    }
  }

  private void add(Type type) {
    type.walk(
        part -> {
          addIfRecord(part);
          if (part instanceof Type.Named named) {
            add(named.definition());
          }
        });
  }

  private void add(TypeDefinition definition) {
    if (!walked.add(definition.symbol())) {
      return;
    }
    if (definition instanceof TypeDefinition.Alias alias) {
      add(alias.body());
    }
    codebase
        .module(definition.symbol().home())
        .map(home -> types.module(home).variantsOf(definition.symbol()))
        .ifPresent(variants -> variants.values().forEach(parts -> parts.forEach(this::add)));
  }
}
