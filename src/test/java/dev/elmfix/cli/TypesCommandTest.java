package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.elmfix.generate.fuzzers.TypeSamples;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesCommandTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeProject() {
    cli = Cli.in(Trees.write(folder, Trees.project(TypeSamples.CODE)));
  }

  private JsonNode describe(String type) throws IOException {
    return new ObjectMapper().readTree(cli.run("types", type).out());
  }

  @Test
  void describesParametersAndRecursion() throws IOException {
    String tree =
        "{'kind':'named','name':'Shapes.Tree','arguments':[{'kind':'variable','name':'a'}]}";
    assertThat(describe("Shapes.Tree").toString().replace('"', '\''))
        .isEqualTo(
            "{'name':'Shapes.Tree','type':"
                + tree
                + ",'definitions':{'Shapes.Tree':{'kind':'custom',"
                + "'source':'src/Shapes.elm','recursive':true,'parameters':['a'],'opaque':false,"
                + "'variants':[{'name':'Leaf','arguments':[]},{'name':'Node','arguments':["
                + tree
                + ",{'kind':'variable','name':'a'},"
                + tree
                + "]}]}},'mustSupply':[]}");
  }

  @Test
  void followsImportsAliasesAndPackages() throws IOException {
    JsonNode handler = describe("Handler");
    assertThat(handler.get("definitions").fieldNames())
        .toIterable()
        .containsExactly(
            "Shapes.Handler", "Slug.Slug", "Slug.Exposed", "Slug.Private", "Slug.Secret");
    assertThat(handler.at("/definitions/Slug.Slug/opaque").asBoolean()).isTrue();
    assertThat(handler.at("/definitions/Shapes.Handler/variants/0/arguments/0/kind").asText())
        .isEqualTo("function");
    assertThat(handler.get("mustSupply").findValuesAsText("type"))
        .containsExactly("Int -> String", "Slug.Slug", "Slug.Secret");
    assertThat(describe("Foreign").at("/definitions/Url.Url/type/fields/1/name").asText())
        .isEqualTo("host");
    assertThat(describe("User").at("/definitions/Shapes.Named/type/extends/name").asText())
        .isEqualTo("r");
  }

  @Test
  void printsElmToStdoutAndNotesToStderr() {
    Cli.Result result =
        Cli.in(folder.getParent())
            .run(
                "types",
                "Slug.Slug",
                "--fuzzer",
                "--module",
                "Fuzzers.Slug",
                "--path",
                folder.toString());
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("\nmodule Fuzzers.Slug exposing (slugFuzzer)\n");
    assertThat(result.err()).startsWith("Note: Supply a fuzzer for `Slug.Slug`.");
  }

  @Test
  void namesAFileThatDoesNotParse() {
    Trees.write(
        folder,
        Map.of(
            "src/Slug.elm",
            """
        module Slug exposing (..)
        type ="""));
    assertThat(cli.run("types", "Slug.Slug").err()).contains("src/Slug.elm:2 does not parse");
    assertThat(cli.run("types", "Handler", "--fuzzer").err())
        .contains("`Slug.Slug`. It is unknown, because src/Slug.elm does not parse.");
  }

  @Test
  void infersTheTypeOfAParserWithoutAnnotation() {
    assertThat(cli.run("types", "Route", "--round-trip", "toString,inferred").out())
        .contains("Expect.equal (Just value)");
  }

  @Test
  void refusesAParserOfUnknownType() {
    Trees.write(
        folder,
        Map.of(
            "src/Bad.elm",
            """
            module Bad exposing (..)
            import Missing
            parse text = Missing.parse text"""));
    assertThat(cli.run("types", "Route", "--round-trip", "toString,Bad.parse").err())
        .contains("Give it a type annotation");
  }

  @Test
  void refusesAnAliasThatContainsItself() {
    Trees.write(
        folder,
        Map.of(
            "src/Bad.elm",
            """
        module Bad exposing (..)
        type alias K = List K"""));
    assertThat(cli.run("types", "Set.Set Bad.K").err())
        .contains("`Bad.K` in src/Bad.elm contains itself");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Route.Rout | Did you mean `Route.Route`?",
        "Route.toString | does not name a type",
        "Name | Put the module's name before it.",
        "Tree Int Int | `Shapes.Tree` takes 1 argument, not 2.",
        "Route;--module;X | --module needs --fuzzer",
        "Route;--fuzzer;--module;x | `x` cannot name a module",
        "Route;--round-trip;toString | needs two functions",
        "Route;--round-trip;Rout.toString,fromString | has no module `Rout`",
        "Route;--round-trip;toStrin,fromString | Did you mean `toString`?",
        "Route;--round-trip;fromString,toString | Name the function that prints first",
        "Route;--round-trip;encode,fromString | cannot undo",
        "Route;--round-trip;keyed,fromString | does not take a `Route.Route`",
        "Route;--round-trip;toString,counted | cannot undo",
        "Slug;--round-trip;hidden,fromString | src/Slug.elm does not expose it"
      })
  void refusesBadInput(String arguments, String message) {
    Cli.Result result = cli.run(("types;" + arguments).split(";"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message);
  }
}
