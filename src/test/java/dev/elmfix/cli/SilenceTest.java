package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that saw nothing, or whose output went nowhere, must not pass. */
class SilenceTest {
  private static final Map<String, String> SHOP = example("shop/head");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"check", "fix", "modules", "review --base ."})
  void checkingNothingIsStatusTwoWithTheCause(String command) {
    Map<String, Map<String, String>> causes =
        Map.of(
            "There is no module here", Map.of("elm.json", Trees.APPLICATION),
            "ignored by the configuration", with(SHOP, "elm-fix.json", "{\"ignore\": [\"**\"]}"),
            "ignored by git", with(SHOP, ".gitignore", "*.elm\n"));
    causes.forEach(
        (cause, files) -> {
          Cli.Result result =
              Cli.in(Trees.write(folder.resolve(cause), files)).run(command.split(" ", -1));
          assertThat(result.status()).as(cause).isEqualTo(2);
          assertThat(result.err()).contains("Nothing was checked", cause);
        });
  }

  @Test
  void rulesThatNeedABaseCheckNothingWithoutOne() {
    assertThat(Cli.in(Trees.write(folder, SHOP)).run("check", "--rules=Change.FieldNotReset").err())
        .contains("Nothing was checked", "no rule");
  }

  @Test
  void aNamedFileThatIsNotCheckedIsPointedOut() {
    Cli cli = Cli.in(Trees.write(folder, with(SHOP, "notes/Sketch.elm", "a = 1\n")));
    assertThat(cli.run("check", "notes/Sketch.elm").status()).isEqualTo(2);
    for (String other : List.of("src/Money.elm", "elm.json", "--allow-empty")) {
      Cli.Result result = cli.run("check", other, "notes/Sketch.elm");
      assertThat(result.status()).isZero();
      assertThat(result.err()).startsWith("Note: notes/Sketch.elm: There is no module");
    }
  }

  @Test
  void aProjectWithItsOwnRepositoryIsCheckedAndThatRepositoryIsAsked() {
    Cli.in(folder.resolve("app")).commit(SHOP);
    Trees.write(
        folder,
        Map.of(
            "app/src/Draft.elm",
            """
        module Draft exposing (a)
        a = 1
        """));
    assertThat(Cli.in(folder).run("check", "--format=json").findings())
        .contains("NoUnused.Variables app/src/Cart.elm:3");
    Cli.in(folder).run("fix");
    assertThat(folder.resolve("app/src/Draft.elm")).exists();
    assertThat(folder.resolve("app/src/Ui/Stars.elm")).doesNotExist();
  }

  @Test
  void anotherRepositoryIsNeitherComparedNorCommittedTo() {
    Cli cli = Cli.in(folder).commit(example("shop/base"));
    Cli inner = Cli.in(folder.resolve("app")).commit(SHOP);
    Cli.Result result = cli.run("review", "--base", "HEAD");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("app/elm.json", "not compared");
    assertThat(cli.run("fix", "--commit").err()).contains("another git repository");
    assertThat(inner.git("status", "--short")).isEmpty();
  }

  @Test
  void outputThatCannotBeWrittenIsStatusTwo() {
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            Trees.write(folder, SHOP),
            Cli.in(folder).environment(),
            InputStream.nullInputStream(),
            closed,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            false);
    assertThat(Main.run(terminal, List.of("check", "--rules=Simplify", "--format=json")))
        .isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("standard output");
  }

  @Test
  void eachFormatsPathsStartWhereItsReaderLooks() {
    Trees.write(folder.resolve("web"), SHOP);
    Cli top = Cli.in(folder).commit(Map.of());
    Cli inside = Cli.in(folder.resolve("web/src/Page"));
    assertThat(top.run("check", "web").out()).contains("\nweb/src/Cart.elm:3:8");
    assertThat(inside.run("check").out()).contains("\n../Cart.elm:3:8", "\nBasket.elm:4");
    assertThat(inside.run("modules").out()).isEqualTo("Wishlist.elm\n../Ui/Stars.elm\n");
    assertThat(inside.run("why", "Cart").out()).contains("(../Cart.elm)");
    for (String format : List.of("sarif", "rdjson")) {
      assertThat(inside.run("check", "--format", format).out())
          .contains("\"web/src/Cart.elm\"")
          .doesNotContain("\"src/");
    }
    assertThat(top.run("check", "--format=json", "web").findings())
        .contains("NoUnused.Variables src/Cart.elm:3");
    assertThat(top.run("fix", "web").out()).contains("Deleted web/src/Ui/Stars.elm");
  }
}
