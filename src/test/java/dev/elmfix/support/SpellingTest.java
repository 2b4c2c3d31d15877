package dev.elmfix.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> NAMES =
      List.of("check", "fix", "why", "--dry-run", "--fix", "NoUnused.Exports", "NoDebug.Log");

  @ParameterizedTest
  @CsvSource({
    "chek, check",
    "fxi, fix",
    "CHECK, check",
    "--dry, --dry-run",
    "--dryrun, --dry-run",
    "Exports, NoUnused.Exports",
    "NoUnsued.Exports, NoUnused.Exports",
    "NoUnused.Exprot, NoUnused.Exports",
    "no-debug-log, NoDebug.Log"
  })
  void aNearNameIsOffered(String given, String meant) {
    assertThat(Spelling.suggestion(given, NAMES)).isEqualTo(" Did you mean `" + meant + "`?");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "", "src", "lint", "--x", "--foo", "NoUnused.Things", "NoDebug.X"})
  void aFarNameIsNot(String given) {
    assertThat(Spelling.suggestion(given, NAMES)).isEmpty();
  }
}
