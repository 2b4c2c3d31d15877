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
                + "port module Ports exposing (start)\nstart = save 1\nport save : Int -> Cmd msg"),
        Case.of(
                "the last port takes the keyword along",
                MAIN
                    + "port module Ports exposing (save, start)\n\n\nstart =\n    Cmd.none\n\n\nport save : Int -> Cmd msg")
            .finds("save")
            .unsafe()
            .becomes("module Ports exposing (start)\n\n\nstart =\n    Cmd.none"),
        Case.of(
                "two ports go one after the other",
                MAIN
                    + "port module Ports exposing (..)\n\n\nport save : Int -> Cmd msg\n\n\nstart =\n    Cmd.none\n\n\nport load : (Int -> msg) -> Sub msg")
            .finds("save", "load")
            .unsafe()
            .becomes("module Ports exposing (..)\n\n\nstart =\n    Cmd.none"),
        Case.of(
                "used only by dead code",
                MAIN
                    + "port module Ports exposing (..)\nstart = Cmd.none\nold = save 1\nport save : Int -> Cmd msg")
            .finds("save"));
  }

  @TestFactory
  Stream<DynamicTest> otherRulesKeepPortsInTheProgram() {
    String ports = MAIN + "port module Ports exposing (start)\nport save : Int -> Cmd msg\n";
    String branch =
        "type Step = Rest | Save\nrun step = case step of\n  Rest -> %s\n  Save -> save 1\nstart = run Rest";
    String changed = "port module Ports exposing (start)\nport save : Int -> Cmd msg\n";
    return RuleCases.of(
        List.of(new UnusedConstructors(), new UnusedVariables()),
        List.of(
            Case.of("a dead branch is the only use", ports + branch.formatted("Cmd.none"))
                .finds("Save")
                .unsafe()
                .becomes(
                    changed
                        + "type Step = Rest\nrun step = case step of\n  Rest -> Cmd.none\nstart = run Rest"),
            Case.of("another use remains", ports + branch.formatted("save 0"))
                .finds("Save")
                .becomes(
                    changed
                        + "type Step = Rest\nrun step = case step of\n  Rest -> save 0\nstart = run Rest"),
            Case.of(
                    "two fixes remove one use each",
                    ports + "b = let x = save 1 in Cmd.none\nstart = let y = save 2 in b")
                .finds("x", "y")
                .becomes(changed + "b = Cmd.none\nstart = let y = save 2 in b")));
  }
}
