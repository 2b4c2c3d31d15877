package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.elmfix.source.NativePaths;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people really have them. */
class FileFormsTest {
  private static final Map<String, String> HEAD = example("shop/head");

  @TempDir Path folder;

  private Cli write(String name, Map<String, String> files) {
    return Cli.in(Trees.write(NativePaths.resolve(folder, name), files));
  }

  private static List<String> findings(Cli cli) {
    return cli.run("check", "--format", "json").findings();
  }

  @TestFactory
  Stream<DynamicTest> aTraitChangesNoResultAndSurvivesFixing() {
    Cli clean = write("clean", HEAD);
    List<String> expected = findings(clean);
    clean.run("fix");
    Map<String, BinaryOperator<String>> forms =
        Map.of(
            "CRLF", (path, text) -> text.replace("\n", "\r\n"),
            "no final newline", (path, text) -> text.stripTrailing(),
            "byte-order mark", (path, text) -> "\uFEFF" + text,
            "a compact elm.json with escapes",
                (path, text) ->
                    path.equals("elm.json")
                        ? text.replaceAll("\\s", "")
                            .replace("/", "\\/")
                            .replace("\"src\"", "\".\\/\\u0073rc\\/\"")
                        : text,
            "dir with späce 日本", (path, text) -> text);
    return forms.entrySet().stream()
        .map(
            form ->
                dynamicTest(
                    form.getKey(),
                    () -> {
                      Map<String, String> files = new TreeMap<>(HEAD);
                      files.replaceAll(form.getValue());
                      Cli cli = write(form.getKey(), files);
                      assertThat(findings(cli)).isEqualTo(expected);
                      cli.run("fix");
                      Map<String, String> fixed = Trees.readAll(clean.directory());
                      fixed.replaceAll(form.getValue());
                      assertThat(Trees.readAll(cli.directory())).isEqualTo(fixed);
                    }));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, UTF-16", "UTF-16LE, UTF-16", "ISO-8859-1, Latin-1"})
  void anotherEncodingIsNamedAndMakesNothingLookUnused(String charset, String cause)
      throws IOException {
    Cli cli = write("p", example("shop/base"));
    Path main = cli.directory().resolve("src/Main.elm");
    byte[] bytes = Trees.read(main).replace("Tea shop", "Thé").getBytes(Charset.forName(charset));
    Files.write(main, bytes);
    assertThat(findings(cli))
        .containsExactly("NoUnused.Variables src/Cart.elm:3", "ParsingError src/Main.elm:1");
    assertThat(cli.run("fix").out()).contains(cause);
    assertThat(main).hasBinaryContent(bytes);
  }

  @Test
  void loneCarriageReturnsAreNamed() {
    Cli cli = write("p", with(HEAD, "src/Main.elm", HEAD.get("src/Main.elm").replace('\n', '\r')));
    assertThat(cli.run("modules").err()).contains("carriage return alone");
    assertThat(cli.run("modules").out()).doesNotContain("Basket");
  }

  @Test
  void nonAsciiNamesWorkUnderTheCLocale() {
    Cli cli =
        write(
                "dé pôt",
                with(
                    HEAD,
                    "src/Übrig.elm",
                    """
            module Übrig exposing (ä)
            ä = 1
            """))
            .commit(Map.of());
    String script = "cd d*; exec \"$@\" fix --commit src/*brig.elm";
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(Tools.elmFix(folder).command());
    Map<String, String> environment = new HashMap<>(cli.environment());
    environment.put("LC_ALL", "C");
    assertThat(Tools.run(folder, environment, command).output())
        .contains("Deleted src/Übrig.elm", "Committed");
  }

  @Test
  void linksThatLoopOrLeaveTheTreeDoNoHarm() throws IOException {
    Cli cli = write("p", HEAD);
    List<String> expected = findings(cli);
    Files.createSymbolicLink(cli.directory().resolve("src/Page/Again"), Path.of(".."));
    Files.createSymbolicLink(cli.directory().resolve("loop"), Path.of("loop"));
    assertThat(findings(cli)).isEqualTo(expected);
    Files.createSymbolicLink(
        cli.directory().resolve("src/Vendor"),
        write("elsewhere", Map.of("A.elm", "import Ui.Stars")).directory());
    Cli.Result result = cli.run("check", "--format", "json");
    assertThat(result.findings()).noneMatch(row -> row.startsWith("NoUnused.Modules"));
    assertThat(result.err()).contains("src/Vendor");
  }

  @Test
  void gitIgnoredProjectsAreSkippedUnlessAskedFor() {
    Map<String, String> files =
        new HashMap<>(with(example("shop/base"), ".gitignore", "/build/\n"));
    HEAD.forEach((path, text) -> files.put("build/" + path, text));
    Cli cli = write("p", files).commit(Map.of());
    assertThat(findings(cli)).hasSize(1);
    assertThat(cli.run("check", "--format", "json", "build").findings()).hasSize(4);
  }
}
