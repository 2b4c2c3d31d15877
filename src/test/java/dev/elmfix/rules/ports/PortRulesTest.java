package dev.elmfix.rules.ports;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PortRulesTest {
  @TestFactory
  Stream<DynamicTest> duplicatePorts() {
    return RuleCases.of(
        new DuplicatePorts(),
        Case.of(
                "in two modules",
                """
            port module A exposing (load, save)


            port save : String -> Cmd msg


            port load : String -> Cmd msg

            port module B exposing (save)


            port save : Int -> Cmd msg
            """)
            .allUsed()
            .finds("save", "save"));
  }
}
