package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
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
}
