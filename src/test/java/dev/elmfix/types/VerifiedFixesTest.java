package dev.elmfix.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Replacing;
import dev.elmfix.testing.Trees;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the verifier makes of any fix, shown with a rule that replaces one text by another. */
class VerifiedFixesTest {
  private static final String PACKAGE =
      """
      { "type": "package", "name": "acme/kit", "version": "1.0.0", "exposed-modules": ["Api"],
        "dependencies": { "elm/core": "1.0.0 <= v < 2.0.0" }, "test-dependencies": {} }
      """;

  private static String outcome(String code, String old, String text) {
    return Replacing.outcome(Trees.project(code), old, text);
  }

  @Test
  void aFixThatKeepsTheTypesIsApplied() {
    assertThat(outcome("a : Int\na = 1 + 1", "1 + 1", "2")).isEqualTo("applied");
  }

  @Test
  void aTypeErrorInTheEditedDefinitionDropsIt() {
    assertThat(outcome("a : Int\na = 1 + 1", "1 + 1", "'2'"))
        .startsWith("dropped")
        .contains("This is `Char`, but `Int` is needed here");
  }

  @Test
  void anErrorTwoImportsAwayDropsIt() {
    String code =
        """
        import Middle
        a = String.length Middle.b

        module Middle exposing (..)
        import Low
        b = Low.c

        module Low exposing (..)
        c = "text"
        """;
    assertThat(outcome(code, "\"text\"", "'t'")).startsWith("dropped");
    assertThat(outcome(code, "\"text\"", "\"other\"")).isEqualTo("applied");
  }

  @Test
  void anAliasThatChangesUnderItsUsersDropsIt() {
    String code =
        """
        import Low
        a = Low.origin.x // 2

        module Low exposing (..)
        type alias Unit = Int
        origin : { x : Unit }
        origin = { x = 0 }
        """;
    assertThat(outcome(code, "= Int", "= Float")).startsWith("dropped");
  }

  @Test
  void aVariantThatAnImporterDoesNotMatchDropsIt() {
    String code =
        """
        import Low exposing (Side(..))
        f side =
            case side of
                Left -> 1
                Right -> 2

        module Low exposing (..)
        type Side = Left | Right
        """;
    assertThat(outcome(code, "| Right", "| Right | Top")).contains("No branch matches `Top`");
  }

  @Test
  void flagsThatLoseTheirTypeDropIt() {
    String code =
        """
        init name = ( String.length name, Cmd.none )
        main = Platform.worker { init = init, update = \\() m -> ( m, Cmd.none ), subscriptions = \\_ -> Sub.none }
        """;
    assertThat(outcome(code, "String.length name", "0")).contains("cannot be flags");
  }

  @Test
  void anOldErrorElsewhereDoesNotStandInItsWay() {
    assertThat(outcome("a = ( 1 + 1, not 'x' )", "1 + 1", "2")).isEqualTo("applied");
  }

  @Test
  void changingAPackagesApiIsUnsafe() {
    Map<String, String> files =
        Analyses.with(
            Trees.modules(
                """
                module Api exposing (Size, zero)
                import Low
                type alias Size = Low.Unit
                zero : Size
                zero = 0

                module Low exposing (..)
                type alias Unit = Int
                hidden = 'a'
                """),
            "elm.json",
            PACKAGE);
    assertThat(Replacing.outcome(files, "= Int", "= Float"))
        .startsWith("unsafe")
        .contains("part of the package's API");
    assertThat(Replacing.outcome(files, "Size, zero", "Size")).startsWith("unsafe");
    assertThat(Replacing.outcome(files, "'a'", "()")).isEqualTo("applied");
  }
}
