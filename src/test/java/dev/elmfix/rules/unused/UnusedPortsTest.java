package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedPortsTest {
  private static final String MAIN =
      """
      module Main exposing (main)
      import Ports
      main = Platform.worker { init = \\() -> ( 0, Ports.start ), update = \\_ n -> ( n, Cmd.none ), subscriptions = always Sub.none }
      """;

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedPorts(),
        Case.of(
            "reached through a helper",
            MAIN
                + """
                port module Ports exposing (start)
                start = save 1
                port save : Int -> Cmd msg"""),
        Case.of(
                "the last port takes the keyword along",
                MAIN
                    + """
                    port module Ports exposing (save, start)


                    start =
                        Cmd.none


                    port save : Int -> Cmd msg""")
            .finds("save")
            .unsafe()
            .becomes(
                """
                module Ports exposing (start)


                start =
                    Cmd.none"""),
        Case.of(
                "two ports go one after the other",
                MAIN
                    + """
                    port module Ports exposing (..)


                    port save : Int -> Cmd msg


                    start =
                        Cmd.none


                    port load : (Int -> msg) -> Sub msg""")
            .finds("save", "load")
            .unsafe()
            .becomes(
                """
                module Ports exposing (..)


                start =
                    Cmd.none"""),
        Case.of(
                "used only by dead code",
                MAIN
                    + """
                    port module Ports exposing (..)
                    start = Cmd.none
                    old = save 1
                    port save : Int -> Cmd msg""")
            .finds("save"));
  }

  @TestFactory
  Stream<DynamicTest> otherRulesKeepPortsInTheProgram() {
    String ports =
        MAIN
            + """
            port module Ports exposing (start)
            port save : Int -> Cmd msg
            """;
    String branch =
        """
        type Step = Rest | Save
        run step = case step of
          Rest -> %s
          Save -> save 1
        start = run Rest""";
    String changed =
        """
        port module Ports exposing (start)
        port save : Int -> Cmd msg
        """;
    return RuleCases.of(
        List.of(new UnusedConstructors(), new UnusedVariables()),
        List.of(
            Case.of("a dead branch is the only use", ports + branch.formatted("Cmd.none"))
                .finds("Save")
                .unsafe()
                .becomes(
                    changed
                        + """
                        type Step = Rest
                        run step = case step of
                          Rest -> Cmd.none
                        start = run Rest"""),
            Case.of("another use remains", ports + branch.formatted("save 0"))
                .finds("Save")
                .becomes(
                    changed
                        + """
                        type Step = Rest
                        run step = case step of
                          Rest -> save 0
                        start = run Rest"""),
            Case.of(
                    "two fixes remove one use each",
                    ports
                        + """
                        b = let x = save 1 in Cmd.none
                        start = let y = save 2 in b""")
                .finds("x", "y")
                .becomes(
                    changed
                        + """
                        b = Cmd.none
                        start = let y = save 2 in b""")));
  }
}
