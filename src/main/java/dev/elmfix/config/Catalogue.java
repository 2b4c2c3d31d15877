package dev.elmfix.config;

import static java.util.Objects.requireNonNull;

import dev.elmfix.lint.Rule;
import dev.elmfix.rules.architecture.ArchitectureRules;
import dev.elmfix.rules.change.ChangeRules;
import dev.elmfix.rules.compiler.CompileErrorRule;
import dev.elmfix.rules.complexity.ComplexityRules;
import dev.elmfix.rules.docs.DocsRules;
import dev.elmfix.rules.equality.EqualityRules;
import dev.elmfix.rules.order.OrderRules;
import dev.elmfix.rules.ports.PortRules;
import dev.elmfix.rules.simplify.Simplify;
import dev.elmfix.rules.structure.StructureRules;
import dev.elmfix.rules.style.StyleRules;
import dev.elmfix.rules.unused.UnusedRules;
import dev.elmfix.support.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The built-in rules. Each is made when it is first asked for, so one that is off is not loaded.
 */
public final class Catalogue {
  /** The name that stands for the default set. */
  public static final String RECOMMENDED = "recommended";

  /** The default set. A rule belongs here if it finds real faults and is never noise. */
  private static final Set<String> RECOMMENDED_NAMES =
      Set.of(
          "Change.BreakingApi",
          "Change.FieldNotReset",
          "Change.VariantInWildcard",
          "Change.VariantNotBuilt",
          "ModuleNameMatchesPath",
          "NoDebug.Log",
          "NoDebug.TodoOrToString",
          "NoFunctionEquality",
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
          "NoUnused.RecordFields",
          "NoUnused.Variables",
          "Simplify",
          "StaleRecordSetters");

  private static final Map<String, Family> FAMILIES = new LinkedHashMap<>();
  private static final Map<String, Rule> MADE = new HashMap<>();
  private static final List<Rule> DEFAULT_SET = new ArrayList<>();

  // In the order of fixing: earlier rules uncover work for later ones.
  static {
    list("ModuleNameMatchesPath", Family.COMPILING);
    list("NoMissingImport", Family.COMPILING);
    list("CompileError", Family.COMPILING);
    list("NoUnused.Modules", Family.UNUSED);
    list("NoUnused.Exports", Family.UNUSED);
    list("NoUnused.CustomTypeConstructors", Family.UNUSED);
    list("NoUnused.Ports", Family.UNUSED);
    list("NoUnused.RecordFields", Family.UNUSED);
    list("Simplify", Family.SIMPLIFYING);
    list("NoDebug.Log", Family.DEBUGGING);
    list("NoDebug.TodoOrToString", Family.DEBUGGING);
    list("NoConfusingPrefixOperator", Family.STYLE);
    list("NoPrematureLetComputation", Family.SIMPLIFYING);
    list("NoSimpleLetBody", Family.SIMPLIFYING);
    list("NoExposingEverything", Family.IMPORTS);
    list("NoImportingEverything", Family.IMPORTS);
    list("NoMissingTypeExpose", Family.TYPES);
    list("NoRedundantlyQualifiedType", Family.TYPES);
    list("Docs.ReviewAtDocs", Family.DOCUMENTATION);
    list("NoMissingTypeAnnotation", Family.TYPES);
    list("NoMissingTypeAnnotationInLetIn", Family.TYPES);
    list("NoDeprecated", Family.IMPORTS);
    list("NoUnoptimizedRecursion", Family.COMPLEXITY);
    list("NoUselessSubscriptions", Family.ARCHITECTURE);
    list("NoModuleOnExposedNames", Family.IMPORTS);
    list("NoInconsistentAliases", Family.IMPORTS);
    list("NoLeftPizza", Family.STYLE);
    list("NoAlways", Family.STYLE);
    list("NoBooleanCase", Family.STYLE);
    list("NoRedundantConcat", Family.STYLE);
    list("NoRedundantCons", Family.STYLE);
    list("NoSinglePatternCase", Family.STYLE);
    list("UseCamelCase", Family.STYLE);
    list("NoUnused.Parameters", Family.UNUSED);
    list("NoUnused.Patterns", Family.UNUSED);
    list("NoUnused.Variables", Family.UNUSED);
    list("NoUnused.Dependencies", Family.UNUSED);
    list("NoUnused.CustomTypeConstructorArgs", Family.UNUSED);
    list("NoFunctionEquality", Family.TYPES);
    list("NoFloatEquality", Family.TYPES);
    list("CognitiveComplexity", Family.COMPLEXITY);
    list("NoRecursiveUpdate", Family.ARCHITECTURE);
    list("NoMissingSubscriptionsCall", Family.ARCHITECTURE);
    list("NoDuplicatePorts", Family.PORTS);
    list("NoUnsafePorts", Family.PORTS);
    list("NoFunctionOutsideOfModules", Family.IMPORTS);
    list("Docs.NoMissing", Family.DOCUMENTATION);
    list("Docs.UpToDateReadmeLinks", Family.DOCUMENTATION);
    list("Docs.ReviewLinksAndSections", Family.DOCUMENTATION);
    list("NoForbiddenWords", Family.STYLE);
    list("NoRegex", Family.STYLE);
    list("NoBrokenParserFunctions", Family.STYLE);
    list("NoImportCycle", Family.COMPILING);
    list("ForbiddenImports", Family.IMPORTS);
    list("StaleRecordSetters", Family.TYPES);
    list("NoUnsortedCases", Family.ORDER);
    list("NoUnsortedRecords", Family.ORDER);
    list("NoUnsortedLetDeclarations", Family.ORDER);
    list("NoUnsortedTopLevelDeclarations", Family.ORDER);
    list("Change.VariantInWildcard", Family.CHANGES);
    list("Change.VariantNotBuilt", Family.CHANGES);
    list("Change.FieldNotReset", Family.CHANGES);
    list("Change.BreakingApi", Family.CHANGES);
  }

  private Catalogue() {}

  private static void list(String name, Family family) {
    FAMILIES.put(name, family);
  }

  /** The packages make their own rules, whose classes are private to them. */
  private static Rule make(String name) {
    Rule rule =
        switch (name) {
          case "CompileError" -> new CompileErrorRule();
          case "Simplify" -> new Simplify();
          default -> UnusedRules.make(name);
        };
    rule = rule != null ? rule : StyleRules.make(name);
    rule = rule != null ? rule : EqualityRules.make(name);
    rule = rule != null ? rule : StructureRules.make(name);
    rule = rule != null ? rule : ChangeRules.make(name);
    rule = rule != null ? rule : ComplexityRules.make(name);
    rule = rule != null ? rule : ArchitectureRules.make(name);
    rule = rule != null ? rule : PortRules.make(name);
    rule = rule != null ? rule : DocsRules.make(name);
    rule = rule != null ? rule : OrderRules.make(name);
    return requireNonNull(rule, name);
  }

  /** Every rule, which loads them all. */
  public static List<Rule> all() {
    return names().stream().map(Catalogue::rule).toList();
  }

  public static boolean isRecommended(Rule rule) {
    return RECOMMENDED_NAMES.contains(rule.name());
  }

  /** The family of a built-in rule. */
  public static Family familyOf(Rule rule) {
    return requireNonNull(FAMILIES.get(rule.name()));
  }

  /** In the order of fixing. */
  public static List<String> names() {
    return List.copyOf(FAMILIES.keySet());
  }

  public static boolean has(String name) {
    return FAMILIES.containsKey(name);
  }

  public static Optional<Rule> named(String name) {
    return has(name) ? Optional.of(rule(name)) : Optional.empty();
  }

  private static synchronized Rule rule(String name) {
    Rule rule = MADE.get(name);
    if (rule == null) {
      rule = make(name);
      MADE.put(name, rule);
    }
    return rule;
  }

  /** The rules that a name stands for: one, the default set, or none. */
  static List<Rule> expand(String name) {
    if (name.equals(RECOMMENDED)) {
      return defaultSet();
    }
    return has(name) ? List.of(rule(name)) : List.of();
  }

  private static synchronized List<Rule> defaultSet() {
    if (DEFAULT_SET.isEmpty()) {
      for (String name : FAMILIES.keySet()) {
        if (RECOMMENDED_NAMES.contains(name)) {
          DEFAULT_SET.add(rule(name).asRecommended());
        }
      }
    }
    return DEFAULT_SET;
  }

  /** A rule without the options that only the default set gives it. */
  static synchronized Rule plain(Rule rule) {
    return DEFAULT_SET.contains(rule) ? rule(rule.name()) : rule;
  }

  /** The sentences for a name that is not among the known ones. */
  public static String unknown(String name, Collection<String> known) {
    return RulePatterns.isPattern(name)
        ? "No rule matches `" + name + "`. `elm-fix rules` lists them."
        : "There is no rule `" + name + "`." + Spelling.suggestion(name, known);
  }
}
