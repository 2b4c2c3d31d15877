package dev.elmfix.rules.unused;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Finding;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A parameter cannot go while a file that must not be edited supplies it. */
class IgnoredCallerTest {
  private static List<Finding> findings(String parameter, String ignoreFixes) {
    return Analyses.check(
            Analyses.with(
                Trees.project(
                    """
                    module Main exposing (main)
                    import Words
                    main = Words.shout 3 "hi"
                    module Words exposing (shout)
                    shout %s word = String.toUpper word"""
                        .formatted(parameter)),
                "elm-fix.json",
                "{ \"rules\": [ { \"rule\": \"NoUnused.Parameters\", \"ignoreFixes\": %s } ] }"
                    .formatted(ignoreFixes)))
        .findings();
  }

  @Test
  void aNameBecomesAWildcard() {
    assertThat(findings("volume", "[ \"src/Main.elm\" ]"))
        .flatExtracting(finding -> finding.fix().orElseThrow().edits())
        .extracting(Edit::text)
        .containsExactly("_");
  }

  @Test
  void aWildcardIsLeftAlone() {
    assertThat(findings("_", "[ \"src/Main.elm\" ]")).isEmpty();
  }

  @Test
  void withoutAnyFixesBothAreStillReported() {
    for (String parameter : List.of("volume", "_")) {
      assertThat(findings(parameter, "true")).singleElement().matches(one -> one.fix().isEmpty());
    }
  }
}
