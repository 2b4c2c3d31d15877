package dev.elmfix.rules.unused;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UnusedDependenciesTest {
  private static final String TEST =
      """
      module ApiTest exposing (suite)
      import Regex
      import Test
      suite = Test.todo (Debug.toString Regex.never)""";

  private static String app(String direct, String forTests) {
    return Trees.application(
        List.of(direct.split(" ")), forTests.isEmpty() ? List.of() : List.of(forTests.split(" ")));
  }

  private static String pack(String dependencies, String forTests) {
    return """
        {"type":"package","name":"a/b","summary":"","license":"MIT","version":"1.0.0","exposed-modules":["Api"],
         "elm-version":"0.19.0 <= v < 0.20.0","dependencies":{%s},"test-dependencies":{%s}}
        """
        .formatted(dependencies, forTests)
        .replace("*", "\"1.0.0 <= v < 3.0.0\"")
        .replace('\'', '"');
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new UnusedDependencies(),
        Case.of("with what only it needed", "a = 1")
            .file("elm.json", app("elm/core elm/http elm/regex", ""))
            .finds("elm/http", "elm/regex")
            .becomes("elm.json", app("elm/core", "")),
        Case.of(
                "it stays indirect if another needs it",
                """
                import Browser
                a = Browser.sandbox""")
            .file("elm.json", app("elm/browser elm/core elm/json elm/url", ""))
            .finds("elm/url")
            .becomes("elm.json", app("elm/browser elm/core elm/json", "")),
        Case.of("only tests import it", "a = 1\n" + TEST)
            .file("elm.json", app("elm/core elm/regex", "elm-explorations/test"))
            .finds("elm/regex")
            .saying("Only tests")
            .becomes("elm.json", app("elm/core", "elm/regex elm-explorations/test")),
        Case.of("what tests still need becomes their indirect dependency", "a = 1\n" + TEST)
            .file("elm.json", app("elm/core elm/html", "elm/regex elm-explorations/test"))
            .finds("elm/html")
            .becomes("elm.json", app("elm/core", "elm/regex elm-explorations/test")),
        Case.of("a test dependency", "a = 1")
            .file("elm.json", app("elm/core", "elm-explorations/test"))
            .finds("elm-explorations/test")
            .becomes("elm.json", app("elm/core", "")),
        Case.of("a package keeps its layout", "a = 1\n" + TEST)
            .file(
                "elm.json",
                pack("'elm/core':*, 'elm/json':*, 'elm/regex':*", "'elm-explorations/test':*"))
            .finds("elm/json", "elm/regex")
            .becomes("elm.json", pack("'elm/core':*", "'elm/regex':*,'elm-explorations/test':*")),
        Case.of("an unknown package is not reported, and prevents fixes", "a = 1")
            .file(
                "elm.json",
                app("elm/core elm/regex elm/time", "").replace("elm/time", "someone/time"))
            .broken()
            .finds("elm/regex"));
  }
}
