package dev.elmfix.generate.setters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.syntax.Parser;
import org.junit.jupiter.api.Test;

/** Which names count as calls of setters. */
class SetterCallsTest {
  @Test
  void aLetHidesASetterOnlyInsideItself() {
    String code =
        """
        module A exposing (a)
        import RecordSetter exposing (..)
        a r =
            let
                s_hidden x = s_inner x
            in
            s_hidden (s_outer r)
        """;
    assertThat(SetterCalls.in(Parser.parseModule(code), "RecordSetter"))
        .containsExactlyInAnyOrder("s_inner", "s_outer");
  }
}
