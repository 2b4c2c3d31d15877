package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.syntax.Parser;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.ElmFormat;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettersCommandTest {
  private static final String EVERY_FORM =
      """
      port module Main exposing (..)
      type alias R r = { r | alias : { nested : Int }, zebra : Int, zEbra : Int, größe : Int }
      type T = T { variant : Int }
      port out : { sent : Int } -> Cmd msg
      f : { annotated : Int, parameter : Int } -> Int
      f { parameter } =
          let
              g : { local : Int } -> Int
              g _ = 1
              { unpacked } = { unpacked = 1, literal = 2 }
          in
          unpacked
      h r = ( { r | updated = r.read }, .accessor, \\{ lambda } -> lambda )
      i r =
          case r of
              Just { matched } -> matched
              Nothing -> "{ quoted = 1 }" -- { commented = 1 }
      """;
  private static final String FILE = "src/RecordSetter.elm";

  @TempDir Path folder;

  private Cli project(String code) {
    return Cli.in(Trees.write(folder, Trees.project(code)));
  }

  private static List<String> names(String module) {
    return Parser.parseModule(module).declarations().stream()
        .map(one -> one.name().text())
        .toList();
  }

  private String written() {
    return Trees.read(folder.resolve(FILE));
  }

  @Test
  void writesEveryFieldInOrderAndTheResultCompiles() {
    Cli cli = project(EVERY_FORM);
    assertThat(cli.run("setters", "src", "--output", "src").err())
        .isEqualTo("Wrote 15 setters to src/RecordSetter.elm.\n");
    assertThat(String.join(" ", names(written())).replace("s_", ""))
        .isEqualTo(
            "alias annotated größe lambda literal local matched nested parameter sent unpacked"
                + " updated variant zEbra zebra");
    assertThat(written())
        .contains(
            """
            module RecordSetter exposing (..)


            s_alias : a -> { b | alias : a } -> { b | alias : a }
            s_alias value__ record__ =
                { record__ | alias = value__ }


            s_annotated""");
    assertThat(ElmCompiler.check(Trees.readAll(folder))).isEmpty();
    assertThat(ElmFormat.clean(List.of(written()))).hasSize(1);
    assertThat(cli.run("setters", "src", "--src", "src").err()).contains("is up to date");
    assertThat(cli.run("check", "--rules", "StaleRecordSetters").status()).isZero();
  }

  @Test
  void withoutPathsAddsTestsAndDependencies() {
    String core = Trees.APPLICATION.replaceFirst("(?s).*\"elm/core\": \"([^\"]*).*", "$1");
    Cli cli =
        project(
            """
        x = { own = 1 }
        module ATest exposing (..)
        y = { tested = 1 }
        """);
    Trees.write(
        folder,
        Map.of(
            "home/0.19.1/packages/elm/core/" + core + "/src/A.elm",
            "effect module A where { command = C } exposing (a)\na = { private = 1 }\n"));
    Cli.Result result =
        Cli.in(folder.resolve("src"))
            .with("ELM_HOME", folder.resolve("home").toString())
            .run("setters", "--stdout", "--elm-json", "../elm.json");
    assertThat(names(result.out()))
        .contains("s_own", "s_tested", "s_private", "s_command", "s_host")
        .doesNotContain("s_subscription");
    assertThat(names(cli.run("setters", "--stdout", "src/Api.elm").out())).containsExactly("s_own");
    assertThat(folder.resolve("RecordSetter.elm")).doesNotExist();
  }

  @Test
  void takesAModuleAndAPrefix() {
    Cli.Result result =
        project("x = { main = 1, b = 2 }\n")
            .run("setters", "src", "--output=src", "--module", "Lib.Set", "--prefix", "");
    assertThat(names(Trees.read(folder.resolve("src/Lib/Set.elm")))).containsExactly("b");
    assertThat(result.err()).contains("The field `main` gets no setter");
  }

  @Test
  void usedOnlyKeepsWhatIsCalledOrImported() {
    project(
            """
            import RecordSetter as S exposing (..)
            type alias R = { a : Int, b : Int, c : Int, d : Int, e : Int, f : Int }
            x = ( s_a, S.s_b, \\s_c -> s_c )
            s_d = "s_e"
            y = s_d
            module Other exposing (..)
            import RecordSetter exposing (s_f)
            z = 1
            """)
        .run("setters", "--used-only", "--output", "src", "src/Api.elm");
    assertThat(names(written())).containsExactly("s_a", "s_b", "s_f");
    assertThat(ElmCompiler.check(Trees.readAll(folder))).isEmpty();
  }

  @Test
  void aModuleWithNoSettersStillCompilesAndKeepsItsPrefix() {
    Cli cli = project("x = 1\n");
    cli.run("setters", "src", "--output", "src", "--prefix", "with_");
    assertThat(ElmCompiler.check(Trees.readAll(folder))).isEmpty();
    project("x = { a = 1 }\n").run("fix", "--rules", "StaleRecordSetters");
    assertThat(names(written())).containsExactly("with_a");
  }

  @Test
  void dropsAFieldThatIsGoneUnlessItsSetterIsCalled() {
    project("x = { a = 1, b = 2, c = 3 }\n").run("setters", "src", "--output", "src");
    Trees.write(folder, Map.of(FILE, written().replace("\n", "\r\n")));
    project(
            """
        import RecordSetter
        x = ( { a = 1 }, RecordSetter.s_c )
        """)
        .run("setters", "src", "--output", "src");
    assertThat(names(written())).containsExactly("s_a", "s_c");
    assertThat(written().replace("\r\n", "")).doesNotContain("\n");
  }

  @Test
  void aModuleThatGitIgnoresIsNeverStale() {
    project("x = { a = 1 }\n").run("setters", "src", "--output", "src");
    Cli cli = project("x = { b = 1 }\n");
    assertThat(cli.run("check", "--rules", "StaleRecordSetters").status()).isEqualTo(1);
    Trees.write(folder, Map.of(".gitignore", "RecordSetter.elm\n"));
    assertThat(cli.run("check", "--rules", "StaleRecordSetters").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "missing.elm | There is no file or folder",
        "--elm-json nowhere.json | Name an elm.json with --elm-json",
        "--elm-json Broken.elm | Broken.elm",
        "Broken.elm | Broken.elm:1:6 does not parse",
        "--module lower | `lower` cannot name a module",
        "--module ../Up | cannot name a module",
        "--prefix S_ | `S_` cannot start a function's name",
        "--module Api --output src | was left alone"
      })
  void refusesBadInputAndChangesNothing(String arguments, String message) {
    Cli cli = project("x = { a = 1 }\n");
    Map<String, String> before =
        Trees.readAll(Trees.write(folder, Map.of("Broken.elm", "x = {\n")));
    Cli.Result result = cli.run(("setters " + arguments).split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message).doesNotContain("a bug");
    assertThat(Trees.readAll(folder)).isEqualTo(before);
  }
}
