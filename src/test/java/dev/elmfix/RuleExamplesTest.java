package dev.elmfix;

import static dev.elmfix.testing.Analyses.engine;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.Catalogue;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Rule;
import dev.elmfix.testing.DocumentedExample;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the example that `explain` and docs/rules.md show for each rule. */
class RuleExamplesTest {
  static List<String> rules() {
    return Catalogue.names();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void isReportedAndFixedAsDocumented(String name) {
    Rule rule = Catalogue.named(name).orElseThrow();
    Description text = rule.description();
    DocumentedExample example = new DocumentedExample(text.before(), text.after());

    assertThat(found(rule, example, example.before())).as("%s: before", name).containsOnly(name);
    assertThat(found(rule, example, example.after())).as("%s: after", name).isEmpty();
    if (!text.fix().isEmpty()) {
      Analysis before = engine(name).check(Trees.of(example.before()));
      Map<String, String> fixed =
          Trees.after(
              example.before(),
              Fixer.all(before, FixRequest.everything(true), FixApprover.NONE).changes());
      assertThat(withoutLayout(fixed))
          .as("%s: fixed", name)
          .isEqualTo(withoutLayout(example.after()));
    }
  }

  private static List<String> found(
      Rule rule, DocumentedExample example, Map<String, String> files) {
    List<Finding> findings =
        rule instanceof ChangeRule
            ? engine(rule.name()).review(Trees.of(example.base()), Trees.of(files)).findings()
            : engine(rule.name()).check(Trees.of(files)).findings();
    return findings.stream().map(Finding::rule).toList();
  }

  /** Examples are written compactly, and their comments only explain. */
  private static Map<String, String> withoutLayout(Map<String, String> files) {
    Map<String, String> plain = new TreeMap<>(files);
    plain.replaceAll(
        (path, text) -> text.replaceAll("(?m)^--.*", "").replaceAll("\\s+", " ").strip());
    return plain;
  }
}
