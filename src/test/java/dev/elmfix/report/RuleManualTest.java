package dev.elmfix.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.Catalogue;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonReader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The list of rules for scripts. */
class RuleManualTest {
  @Test
  void listsEveryRuleAsJson() {
    List<Json> rules = JsonReader.read(RuleManual.json(Catalogue.all()).toString()).items("rules");
    assertThat(rules.stream().map(rule -> rule.string("name")))
        .containsExactlyInAnyOrderElementsOf(Catalogue.names());
    assertThat(rules)
        .filteredOn(rule -> rule.string("name").equals("Simplify"))
        .allMatch(rule -> rule.isTrue("fixable"));
  }
}
