package dev.elmfix.config;

import dev.elmfix.lint.Rule;
import dev.elmfix.rules.change.ChangeRules;
import dev.elmfix.rules.compiler.CompileErrorRule;
import dev.elmfix.rules.simplify.Simplify;
import dev.elmfix.rules.structure.StructureRules;
import dev.elmfix.rules.style.StyleRules;
import dev.elmfix.rules.unused.UnusedRules;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The built-in rules, in the order of fixing: earlier ones uncover work for later ones. */
public final class Catalogue {
  /** The name that stands for the default set. */
  public static final String RECOMMENDED = "recommended";

  /** The default set. A rule belongs here if it finds real faults and is never noise. */
  private static final Set<String> RECOMMENDED_NAMES =
      Set.of(
          "Change.FieldNotReset",
          "Change.VariantInWildcard",
          "Change.VariantNotBuilt",
          "ModuleNameMatchesPath",
          "NoDebug.Log",
          "NoDebug.TodoOrToString",
          "NoImportCycle",
          "NoMissingImport",
          "NoUnused.CustomTypeConstructorArgs",
          "NoUnused.CustomTypeConstructors",
          "NoUnused.Dependencies",
          "NoUnused.Exports",
          "NoUnused.Modules",
          "NoUnused.Parameters",
          "NoUnused.Patterns",
          "NoUnused.Ports",
          "NoUnused.Variables",
          "Simplify",
          "StaleRecordSetters");

  private static final Map<String, Rule> RULES = new LinkedHashMap<>();
  private static final List<Rule> DEFAULT_SET = new ArrayList<>();

  static {
    for (List<Rule> family :
        List.of(
            StyleRules.repairs(),
            List.<Rule>of(new CompileErrorRule()),
            UnusedRules.definitions(),
            List.<Rule>of(new Simplify()),
            StyleRules.all(),
            UnusedRules.leftovers(),
            StructureRules.all(),
            ChangeRules.all())) {
      for (Rule rule : family) {
        RULES.put(rule.name(), rule);
        if (isRecommended(rule)) {
          DEFAULT_SET.add(rule.asRecommended());
        }
      }
    }
  }

  private Catalogue() {}

  public static List<Rule> all() {
    return List.copyOf(RULES.values());
  }

  public static boolean isRecommended(Rule rule) {
    return RECOMMENDED_NAMES.contains(rule.name());
  }

  public static List<String> names() {
    return List.copyOf(RULES.keySet());
  }

  public static Optional<Rule> named(String name) {
    return Optional.ofNullable(RULES.get(name));
  }

  /** The rules that a name stands for: one, the default set, or none. */
  static List<Rule> expand(String name) {
    Rule rule = RULES.get(name);
    return name.equals(RECOMMENDED) ? DEFAULT_SET : rule == null ? List.of() : List.of(rule);
  }

  /** A rule without the options that only the default set gives it. */
  static Rule plain(Rule rule) {
    return DEFAULT_SET.contains(rule) ? RULES.getOrDefault(rule.name(), rule) : rule;
  }

  /** The sentences for a name that is not among the known ones. */
  public static String unknown(String name, Collection<String> known) {
    return "There is no rule `" + name + "`." + Spelling.suggestion(name, known);
  }
}
