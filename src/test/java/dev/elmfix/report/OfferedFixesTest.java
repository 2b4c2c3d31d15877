package dev.elmfix.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.testing.Replacing;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferedFixesTest {
  private static final String CODE =
      """
      module Api exposing (first)

      {-| The module. -}

      import Dict

      {-| The first. -}
      first = ( 1, 2 )

      second = [ 3 ]

      last = 4
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ 3 ]            | [ 5 ]       | true
          second = [ 3 ]   | ''          | true
          last = 4         | ''          | true
          import Dict      | import Set  | true
          (first)          | (..)        | true
          [ 3 ]            | [ 5         | false
          first = ( 1, 2 ) | type        | false
          last = 4         | last =      | false
          import Dict      | import dict | false
          (first)          | ()          | false
          """)
  void aFixIsOfferedOnlyIfItsResultParses(String old, String text, boolean isOffered) {
    Analysis analysis = new Replacing(old, text).in(Trees.project(CODE));
    Results results =
        new Results(analysis.findings(), List.of(), analysis.codebase(), "", Optional.empty());
    assertThat(results.findings()).hasSize(1);
    assertThat(JsonReport.of(results).toString().contains("fixV2")).isEqualTo(isOffered);
    assertThat(JsonReport.lines(results).contains("fixV2")).isEqualTo(isOffered);
    assertThat(SarifReport.of(results).toString().contains("\"fixes\"")).isEqualTo(isOffered);
    assertThat(ReviewdogReport.of(results).toString().contains("suggestions")).isEqualTo(isOffered);
  }
}
