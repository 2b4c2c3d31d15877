package dev.elmfix.config.elmreview;

import static java.util.stream.Collectors.joining;

import dev.elmfix.config.Catalogue;
import dev.elmfix.config.ConfigFiles;
import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.project.Notice;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.project.packages.Version;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Translates elm-review's ReviewConfig.elm into an elm-fix.json. */
public final class ReviewConfig {
  /** Where it lies, from its project. */
  public static final String PATH = "review/src/ReviewConfig.elm";

  /** The functions by which a rule's module gives its rule. */
  static final Set<String> RULE_MAKERS = Set.of("rule", "toRule");

  private static final String EXPORTS = "NoUnused.Exports";
  private static final int MAX_FILTERS = 100;

  /** The first elm-review-unused that reports a parameter that is already {@code _}. */
  private static final Version REPORTS_PLACEHOLDERS = new Version(1, 2, 5);

  private final String path;
  private final ReviewModules modules;
  private final PathFilters filters;
  private final UnusedSettings unusedSettings;
  private final List<Listed> listed = new ArrayList<>();
  private final Set<String> unknownRules = new TreeSet<>();
  private final Set<String> unknownParts = new LinkedHashSet<>();

  /** Settings for the recommended rules, which run if no listed rule is known to elm-fix. */
  private final ReviewEntry fallback = new ReviewEntry();

  private record Listed(String rule, ReviewEntry entry) {}

  /**
   * Reads the file at a path. What it cannot understand is told by {@link #notices}, and takes away
   * the fixes of the rules that it concerns.
   */
  public ReviewConfig(ProjectLayout layout, String path) {
    this.path = path;
    String folder = projectOf(path);
    modules = new ReviewModules(layout.tree(), TreePaths.child(folder, "review"));
    ConfigEvaluator evaluator = new ConfigEvaluator(modules);
    filters = new PathFilters(evaluator, () -> ConfigFiles.pathsFrom(folder, layout));
    unusedSettings = new UnusedSettings(evaluator, layout, folder);
    for (ConfigValue rule : evaluator.config().map(ReviewConfig::itemsOf).orElse(List.of())) {
      addRule(rule);
    }
    unknownParts.addAll(modules.syntaxErrors());
    fallback.isDoubtful = !unknownParts.isEmpty();
    // elm-review reports unused modules as part of NoUnused.Exports.
    for (ReviewEntry exports : entriesOf(EXPORTS)) {
      entriesOf(UnusedModules.NAME).forEach(entry -> entry.spareFilesOf(exports));
    }
  }

  /** The folder that holds the {@code review} folder of such a file. */
  public static String projectOf(String path) {
    return TreePaths.parent(TreePaths.parent(TreePaths.parent(path)));
  }

  /**
   * The same settings as the text of an elm-fix.json; the default set if no rule was understood.
   *
   * @param ignore the patterns to leave out for all rules
   */
  public String json(List<String> ignore) {
    Set<String> items = new LinkedHashSet<>();
    boolean listsModules = !entriesOf(UnusedModules.NAME).isEmpty();
    for (Listed item : listed) {
      if (item.rule().equals(EXPORTS) && !listsModules) {
        items.add(item.entry().json(UnusedModules.NAME, false));
      }
      items.add(item.entry().json(item.rule(), true));
    }
    if (items.isEmpty()) {
      items.add(fallback.json(Catalogue.RECOMMENDED, false));
    }
    return ConfigFiles.withRules(List.copyOf(items), ignore);
  }

  /** One notice for all that was left out, or none. */
  public List<Notice> notices() {
    List<String> sentences = new ArrayList<>();
    if (!unknownRules.isEmpty()) {
      sentences.add(
          "elm-fix does not have "
              + Words.names(unknownRules, 30)
              + "; `--elm-review-report` brings in the findings of any rule.");
    }
    if (!unknownParts.isEmpty()) {
      sentences.add(
          "Not understood, and left out: "
              + unknownParts.stream().limit(10).collect(joining("; "))
              + ".");
    }
    List<String> doubtful =
        listed.stream()
            .filter(item -> item.entry().isDoubtful)
            .map(Listed::rule)
            .distinct()
            .toList();
    if (!doubtful.isEmpty()) {
      sentences.add(
          "So the findings of "
              + Words.names(doubtful, 5)
              + " come without fixes, and may be in files that you left out.");
    }
    if (listed.isEmpty()) {
      sentences.add(
          "No rule here is one that elm-fix has, so it runs its recommended ones"
              + (fallback.isDoubtful ? ", without fixes." : "."));
    }
    return sentences.isEmpty() ? List.of() : List.of(new Notice(path, String.join(" ", sentences)));
  }

  private List<ReviewEntry> entriesOf(String rule) {
    return listed.stream().filter(item -> item.rule().equals(rule)).map(Listed::entry).toList();
  }

  /** A rule stands inside the calls that filter it, as the last argument of each. */
  private void addRule(ConfigValue filtered) {
    List<Call> wrappers = new ArrayList<>();
    ConfigValue value = filtered;
    while (value instanceof Call call
        && !isRule(call)
        && !call.arguments().isEmpty()
        && wrappers.size() < MAX_FILTERS) {
      wrappers.add(0, call);
      value = call.arguments().get(call.arguments().size() - 1);
    }
    if (!(value instanceof Call rule && isRule(rule))) {
      wrappers.removeIf(call -> call.module().equals("Review.Rule"));
      unknownParts.add((wrappers.isEmpty() ? value : wrappers.get(wrappers.size() - 1)).describe());
      return;
    }
    ReviewEntry entry = new ReviewEntry();
    for (Call wrapper : wrappers) {
      addFilter(wrapper, entry);
    }
    fallback.spareFilesOf(entry);
    String name = rule.module().equals("NoUnusedPorts") ? "NoUnused.Ports" : rule.module();
    if (Catalogue.named(name).isEmpty()) {
      unknownRules.add(name);
      return;
    }
    if (name.equals(EXPORTS)) {
      // These findings would take files past the counts in review/suppressed.
      entry.options.put("skipConstructors", true);
    } else if (name.equals("NoUnused.Parameters") && !reportsPlaceholders()) {
      entry.options.put("skipPlaceholders", true);
    }
    for (ConfigValue setting : rule.arguments()) {
      addOptions(name, setting, entry);
    }
    listed.add(new Listed(name, entry));
  }

  private static boolean isRule(Call call) {
    return RULE_MAKERS.contains(call.name()) && !call.module().isEmpty();
  }

  private boolean reportsPlaceholders() {
    return modules
        .versionOf("jfmengels/elm-review-unused")
        .filter(version -> version.compareTo(REPORTS_PLACEHOLDERS) >= 0)
        .isPresent();
  }

  private void addFilter(Call filter, ReviewEntry entry) {
    ConfigValue setting = filter.arguments().get(0);
    switch (filter.module() + " " + filter.name() + " " + filter.arguments().size()) {
      case "Review.Rule ignoreErrorsForDirectories 2" -> {
        for (String folder : strings(setting, entry)) {
          entry.ignore.add(TreePaths.child(TreePaths.resolve("", folder), "**"));
        }
      }
      case "Review.Rule ignoreErrorsForFiles 2" -> entry.ignore.addAll(strings(setting, entry));
      case "Review.Rule ignoreFixesFor 2" -> {
        for (String glob : strings(setting, entry, ReviewConfig::insideFilePattern)) {
          // Our patterns have no sets of characters, and `?` spares at least as much.
          entry.ignoreFixes.add(glob.replace('|', ',').replaceAll("\\[[^\\[\\]]*]", "?"));
        }
      }
      case "Review.Rule filterErrorsForFiles 2" -> {
        PathFilters.Answers answers = filters.of(setting);
        if (entry.only.isEmpty() && !answers.only().isEmpty()) {
          entry.only.addAll(answers.only());
          entry.ignoreFixes.addAll(answers.ignore());
        } else {
          entry.ignore.addAll(answers.ignore());
        }
        if (!answers.isUnderstood()) {
          doubt(entry, "the function given to " + filter.describe());
        }
      }
      default -> doubt(entry, filter.describe());
    }
  }

  /** Settings are a list, or {@code defaults} passed through functions that each set one thing. */
  private void addOptions(String rule, ConfigValue setting, ReviewEntry entry) {
    List<ConfigValue> arguments = setting instanceof Call call ? call.arguments() : List.of();
    String function = setting instanceof Call call ? call.name() : "";
    if (function.equals("defaults") || (setting instanceof Items list && list.items().isEmpty())) {
      return;
    }
    switch (rule + " " + function + " " + arguments.size()) {
      case "NoImportingEverything  0" -> entry.options.put("allow", strings(setting, entry));
      case "Simplify expectNaN 1" -> entry.options.put(function, true);
      case "Simplify ignoreCaseOfForTypes 2", "NoDeprecated dependencies 2" ->
          entry.options.put(function, strings(arguments.get(0), entry));
      case "NoDeprecated withExceptionsForElements 2" ->
          entry.options.put("exceptions", strings(arguments.get(0), entry));
      case "NoUnused.CustomTypeConstructors  0" ->
          UnusedSettings.phantomTypes(setting)
              .ifPresentOrElse(
                  names -> entry.options.put("phantomTypes", names),
                  () -> doubt(entry, "the settings of `" + rule + "`"));
      // It only adds findings, so if it is left out, those that are left keep their fixes.
      case "NoUnused.Exports reportUnusedProductionExports 2" ->
          unusedSettings
              .productionExports(arguments.get(0))
              .ifPresentOrElse(entry.options::putAll, () -> unknownParts.add(setting.describe()));
      default -> {
        if (RuleSettings.read(rule, setting, entry)) {
          return;
        }
        doubt(entry, "the settings of `" + rule + "`");
      }
    }
    if (!arguments.isEmpty()) {
      addOptions(rule, arguments.get(arguments.size() - 1), entry);
    }
  }

  private List<String> strings(ConfigValue list, ReviewEntry entry) {
    return strings(list, entry, Function.identity());
  }

  private List<String> strings(
      ConfigValue list, ReviewEntry entry, Function<ConfigValue, ConfigValue> unwrap) {
    List<String> strings = new ArrayList<>();
    for (ConfigValue item : itemsOf(list)) {
      if (unwrap.apply(item) instanceof Text string && !string.value().isBlank()) {
        strings.add(string.value());
      } else {
        doubt(entry, item.describe());
      }
    }
    return strings;
  }

  /** A file that any of the patterns names is spared, even if a later one takes it back. */
  private static ConfigValue insideFilePattern(ConfigValue pattern) {
    return pattern instanceof Call call
            && List.of("exclude", "excludeDirectory", "include").contains(call.name())
            && call.arguments().size() == 1
        ? call.arguments().get(0)
        : pattern;
  }

  private static List<ConfigValue> itemsOf(ConfigValue value) {
    return value instanceof Items list ? list.items() : List.of(value);
  }

  private void doubt(ReviewEntry entry, String part) {
    entry.isDoubtful = true;
    unknownParts.add(part);
  }
}
