package dev.elmfix.config;

import static java.util.stream.Collectors.joining;

import dev.elmfix.project.Notice;
import dev.elmfix.rules.unused.UnusedModules;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.JsonReader;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Translates elm-review's ReviewConfig.elm into an elm-fix.json. */
public final class ReviewConfig {
  /** Where it lies, from its project. */
  public static final String PATH = "review/src/ReviewConfig.elm";

  private static final int LONGEST_QUOTE = 50;
  private static final int MAX_FILTERS = 100;

  private final String path;
  private final SourceText text;
  private final List<JsonObject> entries = new ArrayList<>();
  private final Set<String> unknownRules = new TreeSet<>();
  private final Set<String> unknownParts = new LinkedHashSet<>();

  /**
   * Reads the file at a path. What it cannot understand is left out, and told by {@link #notices}.
   */
  public ReviewConfig(SourceTree tree, String path) {
    this.path = path;
    text = new SourceText(Links.read(tree, path).map(FileText::content).orElse(""));
    try {
      ConfigEvaluator.Value config =
          new ConfigEvaluator(Parser.parseModule(text))
              .config()
              .orElse(new ConfigEvaluator.Items(List.of()));
      for (ConfigEvaluator.Value rule :
          config instanceof ConfigEvaluator.Items list ? list.items() : List.of(config)) {
        addRule(rule);
      }
    } catch (SyntaxException e) {
      unknownParts.add("line " + text.line(e.offset()) + ", which has a syntax error");
    }
  }

  /**
   * The same settings as the text of an elm-fix.json; the default set if no rule was understood.
   */
  public String json() {
    return ConfigFiles.withRules(
        entries.isEmpty()
            ? List.of('"' + Catalogue.RECOMMENDED + '"')
            : entries.stream().map(ReviewConfig::written).toList());
  }

  private static String written(JsonObject entry) {
    Json json = JsonReader.read(entry.toString());
    return json.members().size() == 1 ? '"' + json.string("rule") + '"' : entry.spaced();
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
    if (entries.isEmpty()) {
      sentences.add("No rule here is one that elm-fix has, so it runs its recommended ones.");
    }
    return sentences.isEmpty() ? List.of() : List.of(new Notice(path, String.join(" ", sentences)));
  }

  private void addRule(ConfigEvaluator.Value filtered) {
    List<String> ignore = new ArrayList<>();
    List<String> ignoreFixes = new ArrayList<>();
    ConfigEvaluator.Value value = filtered;
    for (int depth = 0;
        depth < MAX_FILTERS
            && value instanceof ConfigEvaluator.Call filter
            && filter.module().equals("Review.Rule")
            && filter.arguments().size() == 2;
        depth++) {
      ConfigEvaluator.Value setting = filter.arguments().get(0);
      switch (filter.name()) {
        case "ignoreErrorsForDirectories" ->
            ignore.addAll(
                0,
                strings(setting).stream()
                    .map(folder -> TreePaths.child(TreePaths.resolve("", folder), "**"))
                    .toList());
        case "ignoreErrorsForFiles" -> ignore.addAll(0, strings(setting));
        case "ignoreFixesFor" -> ignoreFixes.addAll(0, strings(setting));
        default -> unknownParts.add("`Review.Rule." + filter.name() + "`");
      }
      value = filter.arguments().get(1);
    }
    if (value instanceof ConfigEvaluator.Call rule
        && List.of("rule", "toRule").contains(rule.name())
        && !rule.module().isEmpty()) {
      addRule(rule, ignore, ignoreFixes);
    } else {
      noteUnknown(value);
    }
  }

  private void addRule(ConfigEvaluator.Call rule, List<String> ignore, List<String> ignoreFixes) {
    String name = rule.module().equals("NoUnusedPorts") ? "NoUnused.Ports" : rule.module();
    if (Catalogue.named(name).isEmpty()) {
      unknownRules.add(name);
      return;
    }
    // elm-review reports unused modules as part of NoUnused.Exports.
    for (String ours :
        name.equals("NoUnused.Exports") ? List.of(UnusedModules.NAME, name) : List.of(name)) {
      JsonObject entry = new JsonObject().put("rule", ours);
      for (ConfigEvaluator.Value setting : rule.arguments()) {
        addOptions(name, setting, entry);
      }
      if (!ignore.isEmpty()) {
        entry.put("ignore", ignore);
      }
      if (!ignoreFixes.isEmpty()) {
        entry.put("ignoreFixes", ignoreFixes);
      }
      entries.add(entry);
    }
  }

  /** Settings are a list, or {@code defaults} passed through functions that each set one thing. */
  private void addOptions(String rule, ConfigEvaluator.Value setting, JsonObject entry) {
    List<ConfigEvaluator.Value> arguments =
        setting instanceof ConfigEvaluator.Call call ? call.arguments() : List.of();
    String function = setting instanceof ConfigEvaluator.Call call ? call.name() : "";
    if (function.equals("defaults")
        || (setting instanceof ConfigEvaluator.Items list && list.items().isEmpty())) {
      return;
    }
    switch (rule + " " + function + " " + arguments.size()) {
      case "NoImportingEverything  0" -> entry.put("allow", strings(setting));
      case "Simplify expectNaN 1" -> entry.put(function, true);
      case "Simplify ignoreCaseOfForTypes 2", "NoDeprecated dependencies 2" ->
          entry.put(function, strings(arguments.get(0)));
      case "NoDeprecated withExceptionsForElements 2" ->
          entry.put("exceptions", strings(arguments.get(0)));
      default -> unknownParts.add("the settings of `" + rule + "`");
    }
    if (!arguments.isEmpty()) {
      addOptions(rule, arguments.get(arguments.size() - 1), entry);
    }
  }

  /** The strings of a list, or the patterns of a list of {@code FilePattern.include}. */
  private List<String> strings(ConfigEvaluator.Value value) {
    List<String> strings = new ArrayList<>();
    for (ConfigEvaluator.Value item :
        value instanceof ConfigEvaluator.Items list ? list.items() : List.of(value)) {
      ConfigEvaluator.Value pattern =
          item instanceof ConfigEvaluator.Call call
                  && call.name().equals("include")
                  && call.arguments().size() == 1
              ? call.arguments().get(0)
              : item;
      if (pattern instanceof ConfigEvaluator.Text string && !string.value().isBlank()) {
        strings.add(string.value());
      } else {
        noteUnknown(item);
      }
    }
    return strings;
  }

  private void noteUnknown(ConfigEvaluator.Value value) {
    if (value instanceof ConfigEvaluator.Call call) {
      unknownParts.add(
          "`" + (call.module().isEmpty() ? "" : call.module() + ".") + call.name() + "`");
    } else if (value instanceof ConfigEvaluator.Unknown unknown) {
      String code = text.slice(unknown.span()).lines().findFirst().orElse("").replace('`', '\'');
      unknownParts.add(
          "`"
              + code.substring(0, Math.min(code.length(), LONGEST_QUOTE))
              + "` at line "
              + text.line(unknown.span().start()));
    } else {
      unknownParts.add("a value that is not a rule or a path");
    }
  }
}
