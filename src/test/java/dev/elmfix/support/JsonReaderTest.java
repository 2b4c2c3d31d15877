package dev.elmfix.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
  private static final String COMMENTED =
      """
      // Why "these" rules.
      {
        /* a */ "ru\\"les" /* "b" */ : /* c */ [
          "https://example.com", // kept, for now
          12/* d */,
          true,
        ],
      } // The end.""";

  private static String fault(String text, boolean allowsComments) {
    return catchThrowableOfType(
            JsonException.class,
            () -> {
              var unused =
                  allowsComments ? JsonReader.readWithComments(text) : JsonReader.read(text);
            })
        .describe("f", text);
  }

  @Test
  void commentsAndTrailingCommasLeaveValuesAndOffsetsRight() {
    Json.Member member = JsonReader.readWithComments(COMMENTED).members().get(0);
    assertThat(COMMENTED.substring(member.keyStart(), member.keyEnd())).isEqualTo("\"ru\\\"les\"");
    assertThat(COMMENTED.substring(member.value().start(), member.value().end()))
        .startsWith("[")
        .endsWith("]");
    assertThat(member.value().items())
        .map(item -> COMMENTED.substring(item.start(), item.end()))
        .containsExactly("\"https://example.com\"", "12", "true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"a": 1¶"b": 2}     | true  | 1 | A comma is missing after this value.
          {¶"a": [1,¶         | true  | 2 | This `[` is never closed.
          {¶"a": [1}          | true  | 2 | It needs a comma or `]` here, but has `}`.
          {a: 1}              | true  | 1 | The key `a` needs double quotes.
          {'a': 1}            | true  | 1 | Strings need straight double quotes, not '.
          [“a”]               | true  | 1 | Strings need straight double quotes, not “.
          {"a" 1}             | true  | 1 | It needs a colon after the key here, but has `1`.
          {"a":               | true  | 1 | The file ends where it needs a value.
          [True]              | true  | 1 | `True` is not a number, true, false or null. Text needs double quotes.
          ["a¶]               | true  | 1 | This string has no closing quote on its line.
          ["src\\Main.elm"]   | true  | 1 | A backslash in a string must be doubled. In a path, write `/`.
          [1,,]               | true  | 1 | It needs a value here, but has `,`.
          [\u00A01]           | true  | 1 | It needs a value here, but has the character U+00A0.
          [¶-- why¶]          | true  | 2 | A comment here starts with `//`.
          [¶/* why¶]          | true  | 2 | This comment is never closed with `*/`.
          [¶// why¶]          | false | 2 | This file cannot have comments.
          [1,¶]               | false | 1 | Remove the comma before `]`.
          """)
  void faultsAreNamedInPlainWords(String text, boolean allowsComments, int line, String cause) {
    assertThat(fault(text.replace('¶', '\n'), allowsComments))
        .isEqualTo("f:" + line + ": This is not valid JSON. " + cause);
  }

  @Test
  void aMergeConflictIsNamedAtItsMarker() {
    String text =
        """
        {
          "a": 1,
        <<<<<<< HEAD
          "b": 2
        =======
          "b": 3
        >>>>>>> feature
        }
        """;
    assertThat(fault(text, false)).startsWith("f:3: This file has a merge conflict");
    assertThat(fault(text.replace("\n", "\r\n"), true)).startsWith("f:3: This file has a merge");
  }

  @Test
  void deepNestingAndTrailingTextAreNamed() {
    assertThat(fault("[".repeat(5000), false)).contains("nested more than");
    assertThat(fault("{}\n}", false))
        .isEqualTo("f:2: There is more text after the end of the JSON.");
  }

  @Test
  void everyDamageThatTheParserRefusesHasACause() {
    Random random = new Random(17);
    String letters = "{}[]\",:\\/*-e0 \n\t'x";
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      int at = random.nextInt(COMMENTED.length());
      String text =
          COMMENTED.substring(0, at)
              + letters.charAt(random.nextInt(letters.length()))
              + COMMENTED.substring(at + random.nextInt(2));
      try {
        JsonReader.readWithComments(text);
      } catch (JsonException e) {
        assertThat(e.getMessage()).as(text).doesNotContain("too long");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }
}
