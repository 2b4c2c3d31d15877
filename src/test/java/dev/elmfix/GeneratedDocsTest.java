package dev.elmfix;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.elmfix.config.Catalogue;
import dev.elmfix.config.Configuration;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.report.RuleManual;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the files that are made from the catalogue current. With -Dupdate it rewrites them. */
class GeneratedDocsTest {
  private static final String SCHEMA = "docs/elm-fix.schema.json";

  private static void assertCurrent(String path, String expected) {
    if (System.getProperty("update") != null) {
      Trees.write(Path.of(""), Map.of(path, expected));
    }
    assertThat(Trees.read(Path.of(path)))
        .as("run bin/test -Dtest=GeneratedDocsTest -Dupdate")
        .isEqualTo(expected);
  }

  @Test
  void theRulesPageIsCurrent() {
    assertCurrent("docs/rules.md", RuleManual.markdown(Catalogue.all()));
  }

  @Test
  void theSchemaKnowsEveryRuleAndOption() throws IOException {
    ObjectMapper json = new ObjectMapper();
    ObjectNode schema = (ObjectNode) json.readTree(Trees.read(Path.of(SCHEMA)));
    ArrayNode names =
        schema.withObject("/definitions/builtInRule").putArray("enum").add(Catalogue.RECOMMENDED);
    Catalogue.names().stream().sorted().forEach(names::add);
    ObjectNode options = schema.withObject("/definitions/options").putObject("properties");
    Map<String, Set<String>> choices = new HashMap<>();
    for (Rule rule : Catalogue.all()) {
      for (Option option : rule.options()) {
        // Rules may share an option's name, each with choices of its own.
        Set<String> words = choices.computeIfAbsent(option.name(), name -> new LinkedHashSet<>());
        words.addAll(option.choices());
        describe(options.putObject(option.name()), option, words);
        schema
            .withObject("/definitions/entry/properties")
            .putObject(option.name())
            .put("$ref", "#/definitions/options/properties/" + option.name());
      }
    }
    assertCurrent(
        SCHEMA,
        json.writerWithDefaultPrettyPrinter().writeValueAsString(schema).replace("\" : ", "\": ")
            + "\n");
  }

  private static void describe(ObjectNode property, Option option, Set<String> choices) {
    property.put("description", option.description());
    switch (option.type()) {
      case FLAG -> property.put("type", "boolean");
      case NUMBER -> property.put("type", "integer").put("minimum", 0);
      case TEXT -> property.put("type", "string");
      case TEXTS, NAMES -> property.put("type", "array").putObject("items").put("type", "string");
      case CHOICE -> choices.forEach(property.putArray("enum")::add);
      case CHOICES ->
          choices.forEach(property.put("type", "array").putObject("items").putArray("enum")::add);
      case TABLE -> {
        ObjectNode row = property.put("type", "object").putObject("additionalProperties");
        row.putArray("type").add("string").add("array");
        row.putObject("items").put("type", "string");
      }
    }
  }

  @Test
  void theManualsExamplesPassTheSchemaAndTheReader() {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Trees.read(Path.of(SCHEMA)));
    List<String> examples =
        Pattern.compile("(?s)```json\n(.*?)```")
            .matcher(Trees.read(Path.of("docs/configuration.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(schema.validate(example, InputFormat.JSON)).as(example).isEmpty();
      ProjectLayout layout =
          ProjectLayout.discover(
              Trees.of(Map.of("elm.json", Trees.APPLICATION, "elm-fix.json", example)), "");
      assertThat(new Configuration(layout, Optional.empty(), List.of(), List.of()).ruleNames())
          .as(example)
          .isNotEmpty();
    }
    assertThat(schema.validate("{\"rule\": []}", InputFormat.JSON)).isNotEmpty();
    assertThat(
            schema.validate(
                "{\"rules\": [{\"rule\": \"Simplify\", \"ignored\": []}]}", InputFormat.JSON))
        .isNotEmpty();
  }
}
