package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.support.Json;
import dev.elmfix.support.Lists;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiCommandTest {
  @TempDir Path folder;

  private void write(String side, String elmJson, String code) {
    Map<String, String> files = Trees.modules(code);
    files.put("elm.json", elmJson);
    Trees.write(folder.resolve(side), files);
  }

  private void write(String side, String code) {
    write(side, Trees.packageJson("1.2.3", "Kit"), code);
  }

  private Cli.Result run(String command, String... more) {
    List<String> words =
        Lists.concat(List.of(command, "--base", "base", "--head", "head"), List.of(more));
    return Cli.in(folder).run(words.toArray(String[]::new));
  }

  private Json onlyPackage() {
    return run("api", "--format", "json").json().items("packages").get(0);
  }

  /** Each side is an exposing list and declarations, with semicolons for line breaks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          PATCH # (f);f : a -> b -> a;f = f            # (f);f : x -> (y -> x);f = g
          MAJOR # (f);f : a -> b -> a;f = f            # (f);f : a -> a -> a;f = f
          MAJOR # (f);f : a -> a;f = f                 # (f);f : a -> b;f = f
          PATCH # (f);f : number -> Int;f = f          # (f);f : comparable -> Int;f = f
          PATCH # (f);f : appendable -> Int;f = f      # (f);f : a -> Int;f = f
          MAJOR # (f);f : a -> Int;f = f               # (f);f : number -> Int;f = f
          MAJOR # (f);f : Int -> Int;f = f             # (f);f : a -> Int;f = f
          PATCH # (f);f : { a : Int, b : () };f = f    # (f);f : { b : (), a : Basics.Int };f = f
          MAJOR # (f);f : { a : Int };f = f            # (f);f : { r | a : Int };f = f
          MAJOR # (f);f : Int;f = f                    # (f);type alias N = Int;f : N;f = f
          PATCH # (f);f x = not x                      # (f);f : Bool -> Bool;f = not
          PATCH # (f);import A exposing (T);f : T;f = f # (f);import A as B;f : B.T;f = f
          PATCH # (f);import A exposing (T);f : T;f = f # (f);import B exposing (T);f : T;f = f
          PATCH # (T);type T = A                       # (T);type T a = B a | C
          MAJOR # (T);type T = A                       # (T(..));type T = A
          MAJOR # (T(..));type T = A | B               # (T(..));type T = B | A
          MAJOR # (T(..));type T a b = A a b           # (T(..));type T b a = A a b
          MAJOR # (T);type alias T = Int               # (T);type T = T Int
          MINOR # (T);type T = A;f = A                 # (T, f);type T = A;f = A
          """)
  void judgesAsElmDiffDoes(String magnitude, String base, String head) {
    write("base", "module Kit exposing " + base.replace(';', '\n'));
    write("head", "module Kit exposing " + head.replace(';', '\n'));
    assertThat(onlyPackage().string("magnitude")).isEqualTo(magnitude);
  }

  private void writeBreakingChange(String version) {
    write(
        "base",
        Trees.packageJson("1.2.3", "Kit", "Old"),
        """
        module Kit exposing (size)
        size : Int
        size = 1
        module Old exposing (..)
        x = ()
        """);
    write(
        "head",
        Trees.packageJson(version, "Kit"),
        """
        module Kit exposing (Unit(..), size)
        type Unit = Px Int | Auto
        size : Unit
        size = Px 1
        """);
  }

  @Test
  void printsTheChangesAndTheNextVersion() {
    writeBreakingChange("1.2.3");
    assertThat(run("api").out())
        .isEqualTo(
            """
            acme/kit: This is a MAJOR change. The next version is 2.0.0.

              module Kit
            +     type Unit = Px Int | Auto
            -     size : Int
            +     size : Unit
            - module Old
            """);
    Json json = onlyPackage();
    assertThat(json.string("nextVersion")).isEqualTo("2.0.0");
    assertThat(json.items("changed").get(0).string("after")).isEqualTo("size : Unit");
    assertThat(json.items("removed").get(0).string("module")).isEqualTo("Old");
  }

  @Test
  void aReviewAsksUnlessTheMajorVersionIsRaised() {
    writeBreakingChange("1.3.0");
    assertThat(run("review", "--rules", "Change.BreakingApi").out())
        .contains("Changing `Kit.size`", "Removing `Old`");
    writeBreakingChange("2.0.0");
    assertThat(run("review", "--rules", "Change.BreakingApi").out()).doesNotContain("Kit.size");
  }

  @Test
  void aModuleThatDoesNotParseGivesNoVerdict() {
    write("base", "module Kit exposing (..)\nx = ()");
    write("head", "module Kit exposing (..)\nx = (");
    Cli.Result result = run("api");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("`src/Kit.elm` does not parse");
  }

  @Test
  void anApplicationHasNoApi() {
    write("base", Trees.APPLICATION, "x = ()");
    write("head", Trees.APPLICATION, "x = ()");
    assertThat(run("api").err()).contains("There is no package here");
  }
}
