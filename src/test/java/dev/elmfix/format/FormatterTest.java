package dev.elmfix.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  static List<Example> examples() {
    return Stream.of(ExpressionExamples.ALL, CommentExamples.ALL, DeclarationExamples.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void formats(Example example) {
    assertThat(example.format(example.before())).contains(example.after());
    assertThat(example.format(example.after())).contains(example.after());
  }

  @Test
  void elmFormatLeavesEveryExpectedTextAlone(@TempDir Path folder) throws Exception {
    String binary = Tools.binary("elm-format").toString();
    List<Example> examples = examples();
    for (int index = 0; index < examples.size(); index++) {
      Example example = examples.get(index);
      Files.writeString(folder.resolve("M" + index + ".elm"), example.module(example.after()));
    }

    Tools.Outcome outcome =
        Tools.run(folder, Map.of(), List.of(binary, "--yes", "--elm-version=0.19", "."));

    assertThat(outcome.status()).as(outcome.output()).isZero();
    for (int index = 0; index < examples.size(); index++) {
      Example example = examples.get(index);
      assertThat("\n\n" + Files.readString(folder.resolve("M" + index + ".elm")) + "\n")
          .as(example.name())
          .contains("\n\n" + example.after() + "\n\n");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a = (",
        """
        a = 1
        b = 2""",
        """
        import A
        a = 1""",
        "a =\r\n    1",
        "a = 1e999"
      })
  void refusesWhatIsNotOneDeclaration(String text) {
    assertThat(Formatter.declaration(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        -- note
        a = 1""",
        """
        {-| Doc. -}
        a = 1""",
        "a = 1 -- note"
      })
  void refusesToLoseAComment(String text) {
    assertThat(Formatter.declaration(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a = -(-b)", "a = (-b).c", "a = (B).c", "a = 1 / -0", "a = 0x10000000000000000"})
  void refusesWhereElmFormatWouldChangeTheMeaning(String text) {
    assertThat(Formatter.declaration(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a = 1",
        """
        import A
        import B""",
        "import A exposing (c {- 1 -}, b {- 2 -})"
      })
  void refusesImports(String text) {
    assertThat(Formatter.importLine(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "import A",
        "module A exposing ()",
        """
        module A exposing (a)
        import B"""
      })
  void refusesHeaders(String text) {
    assertThat(Formatter.header(text, "")).isEmpty();
  }

  @Test
  void survivesDamagedText() {
    Random random = new Random(1);
    for (Example example : examples()) {
      for (int round = 0; round < 30; round++) {
        StringBuilder damaged = new StringBuilder(example.before());
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at, at + random.nextInt(3), String.valueOf(" \n(){}-\"'\\".charAt(random.nextInt(10))));
        example
            .format(damaged.toString())
            .ifPresent(text -> assertThat(example.format(text)).contains(text));
      }
    }
  }

  @Test
  void formatsLongPipelinesAndLists() throws Exception {
    assertThat(onLargeStack("a = b" + "\n |> (f) -- c\n x".repeat(10_000)))
        .contains(
            """
            a =
                b"""
                + "\n        |> f\n            -- c\n            x".repeat(10_000));
    assertThat(onLargeStack("a = [0" + ",(1)".repeat(100_000) + "]"))
        .contains(
            """
            a =
                [ 0"""
                + ", 1".repeat(100_000)
                + " ]");
  }

  @Test
  void formatsDeepNesting() throws Exception {
    assertThat(onLargeStack("a = " + "[".repeat(2_000) + "1" + "]".repeat(2_000)))
        .contains("a =\n    " + "[ ".repeat(2_000) + "1" + " ]".repeat(2_000));
  }

  private static Optional<String> onLargeStack(String declaration) throws Exception {
    FutureTask<Optional<String>> task = new FutureTask<>(() -> Formatter.declaration(declaration));
    new Thread(null, task, "format", 256L << 20).start();
    return task.get();
  }
}
