package dev.elmfix.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonEditsTest {
  /** A bar stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {} => {|  "x": [|    1|  ]|}
          { "a": 0 } => { "a": 0, "x": [1] }
          {"x": [0]} => {"x": [0, 1]}
          {|    "a": 0|}| => {|    "a": 0,|    "x": [|        1|    ]|}|
          {|  "x": [|    0 // why, then|  ]|} => {|  "x": [|    0, // why, then|    1|  ]|}
          {|  "x": [|    0, /* a */|  ],|} => {|  "x": [|    0, /* a */|    1,|  ],|}
          {|  "x": [ // none yet|  ]|} => {|  "x": [ // none yet|    1|  ]|}
          {|  "x": [|    0 ]|} => {|  "x": [|    0,|    1 ]|}
          {|  "a": [|    0|  ]|  // end|} => {|  "a": [|    0|  ],|  // end|  "x": [|    1|  ]|}
          { "a": 0|, "x":|  [ 0|  ]|} => { "a": 0|, "x":|  [ 0|  , 1|  ]|}
          """)
  void addsAnItemInTheLayoutOfTheFile(String before, String after) {
    for (String lineBreak : before.contains("|") ? List.of("\n", "\r\n") : List.of("\n")) {
      assertThat(JsonEdits.withItem(before.replace("|", lineBreak), "x", "1"))
          .isEqualTo(after.replace("|", lineBreak));
    }
  }

  @Test
  void keepsTabsAndAByteOrderMark() {
    assertThat(JsonEdits.withItem("\uFEFF{\n\t\"x\": []\n}", "x", "1"))
        .isEqualTo("\uFEFF{\n\t\"x\": [\n\t\t1\n\t]\n}");
  }
}
