package dev.elmfix.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatterTest {
  @Test
  void tidiesEachKindOfPiece() {
    assertThat(Formatter.declaration("a = (f (x))")).contains("a =\n    f x");
    assertThat(Formatter.importLine("import A as A exposing (b,a)"))
        .contains("import A exposing (a, b)");
    assertThat(Formatter.header("module A exposing (a,b)", "{-| @docs b, a -}"))
        .contains("module A exposing (b, a)");
  }
}
