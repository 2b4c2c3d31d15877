package dev.elmfix.rules.unused;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhantomListTest {
  private static List<Finding> findings(String list) {
    return Analyses.check(
            Analyses.with(
                Trees.project(
                    """
                    module Main exposing (main)
                    type Id a = Id (Maybe a)
                    type User = User
                    id : Id User
                    id = Id Nothing
                    main = id"""),
                "review/src/ReviewConfig.elm",
                """
                module ReviewConfig exposing (config)
                import NoUnused.CustomTypeConstructors
                config = [ NoUnused.CustomTypeConstructors.rule %s ]"""
                    .formatted(list)))
        .findings();
  }

  @Test
  void aListedTypeMakesItsArgumentsMarkers() {
    assertThat(findings("[]"))
        .extracting(Finding::message)
        .containsExactly("Constructor `User` is never built");
    assertThat(findings("[ { moduleName = \"Main\", typeName = \"Id\", index = 0 } ]")).isEmpty();
  }
}
