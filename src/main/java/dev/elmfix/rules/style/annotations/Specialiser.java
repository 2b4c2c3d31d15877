package dev.elmfix.rules.style.annotations;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Decides which variables of an inferred type give way to what every use puts for them. */
final class Specialiser {
  private final Codebase codebase;
  private final Function<TypedModule, ModuleAliases> aliases;
  private final IdentityHashMap<Declaration.Value, Map<String, Type>> known =
      new IdentityHashMap<>();

  Specialiser(Codebase codebase, Function<TypedModule, ModuleAliases> aliases) {
    this.codebase = codebase;
    this.aliases = aliases;
  }

  /** The values for some of a definition's generic variables. */
  Map<String, Type> valuesFor(Unannotated definition) {
    Map<String, Type> values = known.get(definition.value);
    if (values == null) {
      List<Unannotated> group = definition.group();
      // In an import cycle, the question can come round again.
      group.forEach(member -> known.put(member.value, Map.of()));
      values = choose(group);
      for (Unannotated member : group) {
        known.put(member.value, values);
      }
    }
    return values;
  }

  /** Names types for a definition, with the aliases that its uses have at hand. */
  TypeNamer namerFor(Unannotated definition) {
    UseHints hints = new UseHints();
    for (Unannotated.Mention mention : definition.mentions(codebase)) {
      Type type = mention.module().typeOf(mention.name());
      hints.add(mention, type.with(valuesAround(mention, definition)));
    }
    boolean isPublished =
        definition.isExposed()
            && codebase.workspace().isPublished(definition.module.resolved().module());
    return new TypeNamer(aliases.apply(definition.module), hints, isPublished);
  }

  private Map<String, Type> choose(List<Unannotated> group) {
    Map<String, Type> chosen = new HashMap<>();
    if (group.stream().anyMatch(member -> member.mayHaveUnseenUses(codebase))) {
      return chosen;
    }
    Unannotated first = group.get(0);
    Map<String, Type> agreed =
        new Agreement(columns(group), first.scopedVariables(), "_" + first.value.span().start())
            .values();
    if (!agreed.isEmpty()) {
      for (Unannotated member : group) {
        new Choice(member, agreed, namerFor(member)).addTo(chosen);
      }
    }
    return chosen;
  }

  private Map<String, Agreement.Column> columns(List<Unannotated> group) {
    Map<String, Agreement.Column> columns = new TreeMap<>();
    int number = 0;
    for (Unannotated member : group) {
      Set<String> generic = member.module.genericVariablesOf(member.value);
      if (generic.isEmpty()) {
        continue;
      }
      for (Unannotated.Mention mention : member.mentions(codebase)) {
        Map<String, Type> instance = mention.module().instantiationOf(mention.name());
        Map<String, Type> around = valuesAround(mention, member);
        number++;
        for (String variable : generic) {
          Agreement.Column column =
              columns.computeIfAbsent(
                  variable, key -> new Agreement.Column(new ArrayList<>(), new ArrayList<>()));
          column.uses().add(number);
          column.types().add(instance.getOrDefault(variable, Type.Unknown.TYPE).with(around));
        }
      }
    }
    return columns;
  }

  /** A use may stand in definitions that have no annotation either, and that their uses narrow. */
  private Map<String, Type> valuesAround(Unannotated.Mention mention, Unannotated used) {
    Map<String, Type> values = new HashMap<>();
    for (Declaration.Value outer :
        Unannotated.around(mention.module().resolved(), mention.name())) {
      boolean holdsBoth =
          mention.module().equals(used.module) && outer.span().contains(used.value.span());
      if (outer.annotation().isEmpty() && !holdsBoth) {
        values.putAll(valuesFor(new Unannotated(mention.module(), outer)));
      }
    }
    return values;
  }
}
