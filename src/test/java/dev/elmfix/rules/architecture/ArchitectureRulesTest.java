package dev.elmfix.rules.architecture;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ArchitectureRulesTest {
  @TestFactory
  Stream<DynamicTest> recursiveUpdate() {
    return RuleCases.of(
        new RecursiveUpdate(),
        Case.of("calls itself", "update n model = if n > 0 then update 0 model else model")
            .finds("update"),
        Case.of(
            "another caller",
            """
            init =
                update 0 1


            update n model =
                n + model
            """));
  }
}
