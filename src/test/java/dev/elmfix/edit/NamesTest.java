package dev.elmfix.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.syntax.Literal;
import dev.elmfix.testing.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  private static Names atZero(Snippet code) {
    return new Names(code.module(), code.find(Literal.class, "0").span());
  }

  @Test
  void aNameIsSpelledAsTheImportsAllow() {
    Names names =
        atZero(
            Snippet.of(
                """
                import Dict as D exposing (empty)

                run not = 0
                other max = 1
                """));
    assertThat(names.find("Dict", "empty")).contains("empty");
    assertThat(names.find("Dict", "get")).contains("D.get");
    assertThat(names.find("Platform.Cmd", "none")).contains("Cmd.none");
    assertThat(names.find("Basics", "not")).contains("Basics.not");
    assertThat(names.find("Basics", "max")).contains("max");
    assertThat(names.find("Set", "empty")).isEmpty();
  }

  @Test
  void anImportGetsAnAliasIfItsNameIsTaken() {
    Snippet code =
        Snippet.of(
            """
            import Dict as Set

            run = 0
            """);
    Names names = atZero(code);
    assertThat(names.spell("Set", "empty", (home, name) -> {})).isEqualTo("SetModule.empty");
    assertThat(code.after(names.imports())).contains("import Set as SetModule");
  }

  @Test
  void theImporterCanRefuse() {
    Names names = atZero(Snippet.of("run = 0"));
    assertThatThrownBy(() -> names.spell("Set", "empty", Names.Importer.DEFAULTS_ONLY))
        .hasMessage("`Set` is not imported.");
    assertThat(names.imports()).isEmpty();
  }

  @Test
  void newVariablesShadowNothing() {
    Names names =
        atZero(
            Snippet.of(
                """
                run x = 0
                x2 = 1
                """));
    assertThat(List.of(names.newVariable("x"), names.newVariable("x"))).containsExactly("x3", "x4");
  }
}
