package dev.elmfix.rules.ports;

import dev.elmfix.lint.Option;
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

  @TestFactory
  Stream<DynamicTest> unsafePorts() {
    return RuleCases.of(
        new UnsafePorts(Option.Values.NONE),
        Case.of(
                "both directions",
                """
            port module A exposing (count, fine, log)

            import Json.Decode


            type alias Raw =
                Json.Decode.Value


            port count : (Int -> msg) -> Sub msg


            port fine : (Raw -> msg) -> Sub msg


            port log : String -> Cmd msg
            """)
            .allUsed()
            .finds("count", "log")
            .saying("receives `Int`", "sends `String`"),
        Case.of(
                "incoming only",
                """
            port module A exposing (count, fine, log)

            import Json.Decode


            type alias Raw =
                Json.Decode.Value


            port count : (Int -> msg) -> Sub msg


            port fine : (Raw -> msg) -> Sub msg


            port log : String -> Cmd msg
            """)
            .with("NoUnsafePorts", "\"check\": \"onlyIncomingPorts\"")
            .finds("count"));
  }
}
