package dev.elmfix.rules.change;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import dev.elmfix.testing.Trees;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BreakingApiTest {
  private static final String BASE =
      """
      module Kit exposing (name, size)

      name : String
      name = "kit"

      size : Int
      size = 1""";

  private static Case change(String name, String head) {
    return Case.of(name, head).file("elm.json", Trees.packageJson("1.2.0", "Kit")).since(BASE);
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return RuleCases.of(
        new BreakingApi(),
        change("another type", BASE.replace("Int", "Float"))
            .finds("size")
            .saying("Changing `Kit.size`", "size : Int", "size : Float", "2.0.0"),
        change("no longer exposed", BASE.replace("name, size", "size"))
            .finds("name")
            .saying("Removing `Kit.name`"),
        change("gone", BASE.replace("size", "count")).finds("Kit").saying("Removing `Kit.size`"),
        change("an addition", BASE.replace("name, size", "name, size, more") + "\nmore = ()"),
        Case.of("an application", BASE.replace("Int", "Float")).since(BASE));
  }
}
