package dev.elmfix.report;

import dev.elmfix.config.Catalogue;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The rules' own descriptions, for {@code rules}, {@code explain} and docs/rules.md. */
public final class RuleManual {
  private static final String PAGE = "https://github.com/elm-fix/elm-fix/blob/main/docs/rules.md";

  private RuleManual() {}

  private static List<Rule> byName(List<Rule> rules) {
    return rules.stream().sorted(Comparator.comparing(Rule::name)).toList();
  }

  /** The address of a built-in rule's part of docs/rules.md; other rules have none. */
  public static Optional<String> link(String rule) {
    return Catalogue.named(rule).isPresent()
        ? Optional.of(PAGE + "#" + anchor(rule))
        : Optional.empty();
  }

  private static String anchor(String rule) {
    return rule.replace(".", "").toLowerCase(Locale.ROOT);
  }

  /** One line a rule. */
  public static String list(List<Rule> rules, Style style) {
    int width = rules.stream().mapToInt(rule -> rule.name().length()).max().orElse(0);
    StringBuilder out = new StringBuilder();
    for (Rule rule : byName(rules)) {
      out.append(style.bold(rule.name()))
          .append(" ".repeat(width + 2 - rule.name().length()))
          .append(
              Catalogue.isRecommended(rule)
                  ? style.green("recommended")
                  : " ".repeat("recommended".length()))
          .append(rule.description().fix().isEmpty() ? "       " : "  fix  ")
          .append(Words.printable(rule.description().finds()))
          .append('\n');
    }
    return out.toString();
  }

  public static JsonObject json(List<Rule> rules) {
    Function<Rule, JsonObject> describe =
        rule ->
            new JsonObject()
                .put("name", rule.name())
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

            | Rule | Recommended | Fix |
            | --- | --- | --- |
            """);
    for (Rule rule : byName(rules)) {
      page.append(
          "| [%s](#%s) | %s | %s |\n"
              .formatted(
                  rule.name(),
                  anchor(rule.name()),
                  Catalogue.isRecommended(rule) ? "yes" : "",
                  rule.description().fix().isEmpty() ? "" : "yes"));
    }
    for (Rule rule : byName(rules)) {
      page.append("\n## ").append(rule.name()).append('\n');
      paragraphs(rule, code -> Markdown.block("elm", code.stripTrailing()))
          .forEach(paragraph -> page.append('\n').append(paragraph).append('\n'));
    }
    return page.toString();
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
          "Option `"
              + option.name()
              + "` ("
              + (option.type() == Option.Type.FLAG ? "true or false" : "a list of names")
              + "): "
              + option.description());
    }
    return paragraphs;
  }
}
