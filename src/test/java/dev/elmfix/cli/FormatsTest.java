package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.elmfix.support.JsonReader;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  /** Before the unused `x`: two wide characters, an emoji of two units, and a combining accent. */
  private static final String LINE = "a = ( \"日本😀e\u0301\", \\x -> 1 )";

  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private String run(String format) {
    Trees.write(
        folder,
        with(
            Trees.project(LINE),
            "src/Old One.txt",
            "",
            "src/Dead.elm",
            """
                module Dead exposing (d)
                d = 1
                """));
    Cli.Result result =
        Cli.in(folder)
            .run("check", "--rules", "NoUnused.Parameters,NoUnused.Modules", "--format", format);
    assertThat(result.status()).isEqualTo(1);
    return result.out();
  }

  @Test
  void caretsLineUpUnderWideCharacters() {
    assertThat(run("text"))
        .contains(
            "  4 | "
                + LINE
                + "\n    | "
                + " ".repeat("a = ( \"".length() + 7 + "\", \\".length())
                + "^\n");
  }

  @Test
  void jsonHasElmReviewsShapeAndCountsCodePoints() throws IOException {
    JsonNode report = JSON.readTree(run("json"));
    assertThat(report.at("/type").asText()).isEqualTo("review-errors");
    assertThat(report.at("/errors/0/errors/0/fixV2").toString())
        .isEqualTo(
            "[{'path':'src/Api.elm','fix':{'kind':'edit','edits':[{'range':{'start':{'line':4,'column':17},'end':{'line':4,'column':18}},'string':'_'}]}}]"
                .replace('\'', '"'));
    assertThat(report.at("/errors/1/errors/0/fixV2/0/fix/kind").asText()).isEqualTo("remove");
  }

  @Test
  void ndjsonHasOneFindingALine() {
    assertThat(run("ndjson").lines().map(line -> JsonReader.read(line).string("path")))
        .containsExactly("src/Api.elm", "src/Dead.elm");
  }

  @Test
  void sarifIsValidAndHasFixes() throws IOException {
    String report = run("sarif");
    assertThat(
            JSON.readTree(report)
                .at(
                    "/runs/0/results/0/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                .asText())
        .isEqualTo("_");
    String schema =
        Trees.read(Tools.file("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4)
                .getSchema(schema)
                .validate(report, InputFormat.JSON))
        .isEmpty();
  }

  @Test
  void rdjsonCountsBytes() throws IOException {
    JsonNode diagnostic = JSON.readTree(run("rdjson")).at("/diagnostics/0");
    assertThat(diagnostic.at("/location/range/start/column").asInt())
        .isEqualTo(LINE.substring(0, LINE.indexOf('x')).getBytes(UTF_8).length + 1);
    assertThat(diagnostic.at("/suggestions/0/text").asText()).isEqualTo("_");
  }

  @Test
  void annotationsAreOneEscapedLineEach() {
    assertThat(run("github"))
        .hasLineCount(2)
        .startsWith(
            "::warning file=src/Api.elm,line=4,endLine=4,col=17,endColumn=18,title=NoUnused.Parameters::Parameter `x` is never used%0A");
  }

  @Test
  void markdownGroupsByFile() {
    assertThat(run("markdown"))
        .startsWith("## elm-fix: 2 findings\n")
        .contains("### `src/Dead.elm`", "Module `Dead` is never used");
  }

  @Test
  void codeCannotActOnTheTerminal() {
    Trees.write(folder, Trees.project("a x = 1 -- \033[2J\u202E"));
    assertThat(Cli.in(folder).run("check").out())
        .contains("a x = 1")
        .doesNotContain("\033", "\u202E");
  }
}
