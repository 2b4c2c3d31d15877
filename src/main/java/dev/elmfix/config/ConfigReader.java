package dev.elmfix.config;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.simplify.rewrite.Rewrite;
import dev.elmfix.rules.simplify.rewrite.RewriteException;
import dev.elmfix.rules.structure.ForbiddenImports;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.syntax.Characters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an elm-fix.json. */
final class ConfigReader {
  static final String EXCEPTIONS = "exceptions";
  static final String USE_REVIEW_CONFIG = "useReviewConfig";

  private static final List<String> KEYS =
      List.of(
          "$schema",
          "rules",
          "disable",
          "ignore",
          "entryPoints",
          "rewrites",
          "forbiddenImports",
          EXCEPTIONS,
          USE_REVIEW_CONFIG);
  private static final List<String> FILTER_KEYS = List.of("ignore", "only", "ignoreFixes");

  private final String directory;

  /** The rules that this file defines, with the files that the definition gives them. */
  private final Map<String, RuleEntry> own = new LinkedHashMap<>();

  private final Set<ConfiguredName> mentions = new LinkedHashSet<>();

  private ConfigReader(String directory) {
    this.directory = directory;
  }

  /**
   * Reads a file's text, or throws {@link InputException} with the line and the cause.
   *
   * @param inherited the rules of the ReviewConfig.elm that the file uses, in place of the default
   *     set
   */
  static ElmFixJson read(String path, String content, Optional<ElmFixJson> inherited) {
    try {
      return new ConfigReader(TreePaths.parent(path))
          .config(path, JsonReader.readWithComments(content), inherited);
    } catch (JsonException e) {
      throw new InputException(e.describe(path, content), e);
    }
  }

  private ElmFixJson config(String path, Json json, Optional<ElmFixJson> inherited) {
    JsonValues.object(json, "The configuration", KEYS);
    for (Json rewrite : JsonValues.list(json, "rewrites")) {
      defineRewrite(rewrite);
    }
    defineBoundaries(JsonValues.list(json, "forbiddenImports"));
    Set<String> disabled = new HashSet<>();
    for (Json.Text name : JsonValues.texts(json, "disable")) {
      for (Rule rule : rulesNamed(name)) {
        disabled.add(rule.name());
      }
    }
    if (JsonValues.flag(json, USE_REVIEW_CONFIG) && json.get("rules").isPresent()) {
      throw new JsonException(
          "With `useReviewConfig`, the rules come from ReviewConfig.elm. Remove one of it and `rules`.",
          json.get("rules").orElseThrow().start());
    }
    List<Json> listed =
        json.get("rules").isPresent() || inherited.isPresent()
            ? JsonValues.list(json, "rules")
            : List.of(new Json.Text(Catalogue.RECOMMENDED, 0, 0));
    List<RuleEntry> entries = entries(listed);
    inherited.ifPresent(original -> entries.addAll(original.entries()));
    return new ElmFixJson(
        path,
        entries,
        disabled,
        paths(json, "ignore"),
        modulePatterns(JsonValues.texts(json, "entryPoints")),
        JsonValues.list(json, EXCEPTIONS).stream().map(item -> exemption(path, item)).toList(),
        List.copyOf(mentions),
        inherited.map(ElmFixJson::notices).orElse(List.of()));
  }

  /** The rule may be one of an elm-review report, so an unknown name is no error. */
  private Exemption exemption(String path, Json item) {
    JsonValues.object(item, "An exception", List.of("rule", "file", "declaration", "because"));
    JsonValues.optionalText(item, "because");
    return new Exemption(
        path,
        JsonValues.text(item, "rule").value(),
        TreePaths.resolve(directory, JsonValues.text(item, "file").value()),
        JsonValues.text(item, "declaration").value());
  }

  /** A rule that is listed by name replaces its entry from a set or a definition. */
  private List<RuleEntry> entries(List<Json> listed) {
    Map<String, RuleEntry> implied = new LinkedHashMap<>(own);
    List<RuleEntry> entries = new ArrayList<>();
    for (Json item : listed) {
      if (!(item instanceof Json.Text || item instanceof Json.Fields)) {
        throw new JsonException(
            "Each item of `rules` must be a rule's name, or an object with the key `rule`.",
            item.start());
      }
      if (item instanceof Json.Fields && item.get("rule").isEmpty()) {
        JsonValues.object(item, "A rule's entry", withFilterKeys(List.of("rule", "options")));
      }
      Json.Text name = item instanceof Json.Text text ? text : JsonValues.text(item, "rule");
      boolean isSet =
          name.value().equals(Catalogue.RECOMMENDED) || RulePatterns.isPattern(name.value());
      String origin = isSet ? name.value() : "listed";
      for (Rule rule : rulesNamed(name)) {
        RuleEntry entry =
            item instanceof Json.Fields
                ? filtered(
                    withOptions(rule, isSet ? List.of() : rule.options(), item), item, origin)
                : own.getOrDefault(rule.name(), RuleEntry.everywhere(rule, origin));
        if (isSet) {
          implied.put(rule.name(), entry);
        } else {
          entries.add(entry);
        }
      }
    }
    for (RuleEntry entry : entries) {
      implied.remove(entry.rule().name());
    }
    entries.addAll(implied.values());
    return entries;
  }

  private List<Rule> rulesNamed(Json.Text name) {
    Set<String> known = new LinkedHashSet<>(Catalogue.names());
    known.addAll(own.keySet());
    List<Rule> rules = new ArrayList<>();
    for (String match : RulePatterns.expand(List.of(name.value()), known)) {
      RuleEntry defined = own.get(match);
      rules.addAll(defined != null ? List.of(defined.rule()) : Catalogue.expand(match));
    }
    if (rules.isEmpty()) {
      known.add(Catalogue.RECOMMENDED);
      throw new JsonException(Catalogue.unknown(name.value(), known), name.start());
    }
    return rules;
  }

  /** Options stand beside {@code rule}, or in an object under {@code options}. */
  private Rule withOptions(Rule rule, List<Option> options, Json item) {
    List<String> names = new ArrayList<>();
    for (Option option : options) {
      names.add(option.name());
    }
    String what = "`" + item.string("rule") + "`";
    Json nested = item.get("options").orElse(null);
    if (nested != null) {
      JsonValues.object(nested, "`options` of " + what, names);
    }
    names.addAll(List.of("rule", "options"));
    JsonValues.object(item, what, withFilterKeys(names));
    Map<String, Object> values = new HashMap<>();
    for (Option option : options) {
      Json holder = nested != null && nested.get(option.name()).isPresent() ? nested : item;
      if (holder.get(option.name()).isPresent()) {
        values.put(option.name(), OptionReader.read(option, holder));
      }
      if (option.type() == Option.Type.NAMES) {
        for (String name : JsonValues.strings(holder, option.name())) {
          mentions.add(new ConfiguredName(ConfiguredName.Kind.NAME, option.name(), name));
        }
      }
    }
    return options.isEmpty() ? rule : rule.with(new Option.Values(values));
  }

  private RuleEntry filtered(Rule rule, Json item, String origin) {
    boolean isFlag = item.get("ignoreFixes").orElse(item) instanceof Json.Scalar;
    return new RuleEntry(
        rule,
        paths(item, "ignore"),
        paths(item, "only"),
        isFlag
            ? new PathSet("", JsonValues.flag(item, "ignoreFixes") ? List.of("**") : List.of())
            : paths(item, "ignoreFixes"),
        origin,
        writtenOptions(rule, item));
  }

  private static List<String> writtenOptions(Rule rule, Json item) {
    List<String> written = new ArrayList<>();
    for (Option option : rule.options()) {
      Json value =
          item.get("options")
              .flatMap(nested -> nested.get(option.name()))
              .or(() -> item.get(option.name()))
              .orElse(null);
      if (value != null) {
        written.add(
            option.name()
                + ": "
                + (value instanceof Json.Scalar flag
                    ? flag.written()
                    : String.join(", ", value.strings())));
      }
    }
    return written;
  }

  private void defineRewrite(Json item) {
    JsonValues.object(
        item, "A rewrite", withFilterKeys(List.of("name", "match", "replace", "because")));
    Json.Text name = JsonValues.text(item, "name");
    if (!Characters.isModuleName(name.value())) {
      throw new JsonException(
          "A rewrite's name must be written like a module's, such as `UseMoneyFormat`.",
          name.start());
    }
    if (own.containsKey(name.value())
        || Catalogue.named(name.value()).isPresent()
        || name.value().equals(Finding.BROKEN_FILE)) {
      throw new JsonException(
          "There is a rule called `" + name.value() + "` already.", name.start());
    }
    try {
      Rule rule =
          new Rewrite(
              name.value(),
              JsonValues.text(item, "match").value(),
              JsonValues.optionalText(item, "replace").map(Json.Text::value),
              JsonValues.optionalText(item, "because").map(Json.Text::value));
      own.put(name.value(), filtered(rule, item, "in `rewrites`"));
    } catch (RewriteException e) {
      throw new JsonException(
          "The `"
              + e.key()
              + "` of the rewrite `"
              + name.value()
              + "` cannot be used. "
              + e.getMessage(),
          item.get(e.key()).orElse(item).start());
    }
  }

  private void defineBoundaries(List<Json> items) {
    List<ForbiddenImports.Boundary> boundaries = new ArrayList<>();
    for (Json item : items) {
      JsonValues.object(item, "A forbidden import", List.of("from", "to", "because", "indirect"));
      List<String> ends =
          modulePatterns(List.of(JsonValues.text(item, "from"), JsonValues.text(item, "to")));
      mentions.add(new ConfiguredName(ConfiguredName.Kind.OWN_MODULE, "from", ends.get(0)));
      mentions.add(new ConfiguredName(ConfiguredName.Kind.ANY_MODULE, "to", ends.get(1)));
      boundaries.add(
          new ForbiddenImports.Boundary(
              ends.get(0),
              ends.get(1),
              JsonValues.optionalText(item, "because").map(Json.Text::value),
              JsonValues.flag(item, "indirect")));
    }
    if (!boundaries.isEmpty()) {
      Rule rule = new ForbiddenImports(boundaries);
      own.put(rule.name(), RuleEntry.everywhere(rule, "`forbiddenImports` is set"));
    }
  }

  private static List<String> modulePatterns(List<Json.Text> patterns) {
    List<String> checked = new ArrayList<>();
    for (Json.Text pattern : patterns) {
      if (!Characters.isModuleName(pattern.value().replace('*', 'X').replace('?', 'X'))) {
        throw new JsonException(
            "`"
                + pattern.value()
                + "` is not a module's name or a pattern for names, such as `Page.Home` or `Page.**`.",
            pattern.start());
      }
      checked.add(pattern.value());
    }
    return checked;
  }

  private PathSet paths(Json object, String key) {
    List<String> patterns = new ArrayList<>();
    for (Json.Text pattern : JsonValues.texts(object, key)) {
      if (pattern.value().startsWith("!")) {
        throw new JsonException(
            "A pattern cannot be negated with `!`. Give the rule `only` or `ignore` instead.",
            pattern.start());
      }
      patterns.add(pattern.value());
      mentions.add(new ConfiguredName(ConfiguredName.Kind.PATH, key, pattern.value()));
    }
    return new PathSet(directory, patterns);
  }

  private static List<String> withFilterKeys(List<String> keys) {
    List<String> all = new ArrayList<>(keys);
    all.addAll(FILTER_KEYS);
    return all;
  }
}
