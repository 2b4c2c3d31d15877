package dev.elmfix.report;

import dev.elmfix.config.Catalogue;
import dev.elmfix.config.Family;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The rules' own descriptions, for {@code rules}, {@code explain} and docs/rules.md. */
public final class RuleManual {
  private static final String PAGE = "https://github.com/elm-fix/elm-fix/blob/main/docs/rules.md";

  private RuleManual() {}

  private static List<Rule> byName(List<Rule> rules) {
    return rules.stream().sorted(Comparator.comparing(Rule::name)).toList();
  }

  private static Map<Family, List<Rule>> byFamily(List<Rule> rules) {
    return new TreeMap<>(Lists.groupBy(byName(rules), Catalogue::familyOf));
  }

  /** The address of a built-in rule's part of docs/rules.md; other rules have none. */
  public static Optional<String> link(String rule) {
    return Catalogue.has(rule) ? Optional.of(PAGE + "#" + anchor(rule)) : Optional.empty();
  }

  private static String anchor(String rule) {
    return rule.replace(".", "").toLowerCase(Locale.ROOT);
  }

  /** One line a rule, under the title of its family. */
  public static String list(List<Rule> rules, Style style) {
    int width = rules.stream().mapToInt(rule -> rule.name().length()).max().orElse(0);
    StringBuilder out = new StringBuilder();
    byFamily(rules)
        .forEach(
            (family, members) -> {
              out.append(out.isEmpty() ? "" : "\n").append(family.title()).append(":\n");
              members.forEach(rule -> out.append(line(rule, width, style)));
            });
    return out.toString();
  }

  private static String line(Rule rule, int width, Style style) {
    return style.bold(rule.name())
        + " ".repeat(width + 2 - rule.name().length())
        + (Catalogue.isRecommended(rule)
            ? style.green("recommended")
            : " ".repeat("recommended".length()))
        + (rule.description().fix().isEmpty() ? "       " : "  fix  ")
        + Words.printable(rule.description().finds())
        + "\n";
  }

  public static JsonObject json(List<Rule> rules) {
    Function<Rule, JsonObject> describe =
        rule ->
            new JsonObject()
                .put("name", rule.name())
                .put("family", Catalogue.familyOf(rule).title())
                .put("description", rule.description().finds())
                .put("recommended", Catalogue.isRecommended(rule))
                .put("fixable", !rule.description().fix().isEmpty());
    return new JsonObject().put("rules", byName(rules).stream().map(describe).toList());
  }

  /** One rule, for a terminal. */
  public static String explanation(Rule rule, Style style) {
    StringBuilder out =
        new StringBuilder(style.bold(rule.name()))
            .append(Catalogue.isRecommended(rule) ? " (recommended)" : "")
            .append('\n');
    for (String paragraph : paragraphs(rule, code -> code.indent(4).stripTrailing())) {
      out.append('\n').append(TextReport.wrap(paragraph, ""));
    }
    return out.toString();
  }

  /** The page docs/rules.md. */
  public static String markdown(List<Rule> rules) {
    StringBuilder page =
        new StringBuilder(
            """
            # Rules

            <!-- Made from the rules' descriptions. To update: bin/test -Dtest=GeneratedDocsTest -Dupdate -->

            `elm-fix rules` lists these, and `elm-fix explain RULE` shows one. [Configuration](configuration.md) says how to
            choose them. A file that cannot be read as Elm is always reported, as `ParsingError`.

            Rules in **bold** are recommended, and those with a * have a fix.

            | Family | Rules |
            | --- | --- |
            """);
    Map<Family, List<Rule>> families = byFamily(rules);
    families.forEach(
        (family, members) ->
            page.append(
                "| %s | %s |\n"
                    .formatted(
                        family.title(),
                        String.join(", ", members.stream().map(RuleManual::tableLink).toList()))));
    families.forEach(
        (family, members) -> {
          page.append("\n## ").append(family.title()).append('\n');
          for (Rule rule : members) {
            page.append("\n### ").append(rule.name()).append('\n');
            paragraphs(rule, code -> Markdown.block("elm", code.stripTrailing()))
                .forEach(paragraph -> page.append('\n').append(paragraph).append('\n'));
          }
        });
    return page.toString();
  }

  private static String tableLink(Rule rule) {
    String link = "[" + rule.name() + "](#" + anchor(rule.name()) + ")";
    return (Catalogue.isRecommended(rule) ? "**" + link + "**" : link)
        + (rule.description().fix().isEmpty() ? "" : " \\*");
  }

  private static List<String> paragraphs(Rule rule, UnaryOperator<String> asCode) {
    Description text = rule.description();
    List<String> paragraphs = new ArrayList<>(List.of(text.finds(), text.why().strip()));
    paragraphs.add(
        text.fix().isEmpty() ? "There is no automatic fix." : "Fix: " + text.fix().strip());
    paragraphs.addAll(List.of("Reported:", asCode.apply(text.before())));
    if (!text.after().isEmpty()) {
      paragraphs.addAll(List.of("Better:", asCode.apply(text.after())));
    }
    for (Option option : rule.options()) {
      paragraphs.add(
          "Option `" + option.name() + "` (" + valuesOf(option) + "): " + option.description());
    }
    return paragraphs;
  }

  private static String valuesOf(Option option) {
    String choices = "`" + String.join("`, `", option.choices()) + "`";
    return switch (option.type()) {
      case FLAG -> "true or false";
      case NUMBER -> "a number";
      case TEXT -> "a string";
      case TEXTS -> "a list of strings";
      case NAMES -> "a list of names";
      case CHOICE -> "one of " + choices + "; the first is the default";
      case CHOICES -> "a list of " + choices;
      case TABLE -> "an object, with a name or a list of names for each key";
    };
  }
}
