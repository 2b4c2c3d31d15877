package dev.elmfix.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.match.PatternReader;
import dev.elmfix.match.Search;
import dev.elmfix.match.Term;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.testing.Snippet;
import org.junit.jupiter.api.Test;

class ReplacementTest {
  private static Replacement replace(Snippet code, String pattern, String template) {
    ResolvedModule module = code.module();
    Term result = PatternReader.parse(template);
    return Replacement.of(
        module,
        Search.in(module, PatternReader.parse(pattern)).get(0),
        result,
        new ProjectImporter(code.codebase().workspace(), module.module(), result));
  }

  private static String replaced(String code, String pattern, String template) {
    Snippet snippet = Snippet.of(code);
    return snippet.after(replace(snippet, pattern, template).edits());
  }

  @Test
  void parenthesesComeAndGoAsThePlaceNeeds() {
    assertThat(replaced("run a b = 2 * max a b", "max a b", "a + b"))
        .isEqualTo("run a b = 2 * (a + b)");
    assertThat(replaced("run f a = f (abs a)", "abs a", "a")).isEqualTo("run f a = f a");
  }

  @Test
  void aPipelineKeepsItsShapeAndComments() {
    String code =
        """
        run xs =
            xs
                -- smallest first
                |> List.sort
                |> List.head""";
    assertThat(replaced(code, "List.head (List.sort xs)", "List.minimum xs"))
        .isEqualTo(
            """
            run xs =
                xs
                    -- smallest first
                    |> List.minimum""");
  }

  @Test
  void aPatternThatLeavesATupleGetsParentheses() {
    String code = "type Box = Box Int\nrun xs = List.map (\\( Box n, _ as m ) -> n + m) xs";
    assertThat(replaced(code, "List.map (\\( a, b ) -> f a b) xs", "List.map2 f xs xs"))
        .endsWith("List.map2 (\\(Box n) (_ as m) -> n + m) xs xs");
  }

  @Test
  void halfAPipelineIsNotPutInALiteral() {
    assertThat(replaced("run a = a |> max 0", "max a b", "( a, b )")).isEqualTo("run a = ( 0, a )");
    assertThatThrownBy(() -> replaced("run a = a |> abs |> max 0", "max a b", "( a, b )"))
        .hasMessageContaining("half of a pipeline");
  }

  @Test
  void importsAreAddedInOrder() {
    String code =
        """
        import Task

        run xs = List.sort xs""";
    assertThat(replaced(code, "List.sort xs", "Array.fromList (Set.toList (Set.fromList xs))"))
        .isEqualTo(
            """
            import Array
            import Set
            import Task

            run xs = Array.fromList (Set.toList (Set.fromList xs))""");
  }

  @Test
  void aModuleThatTheProjectLacksIsNotImported() {
    assertThatThrownBy(() -> replaced("run a = abs a", "abs a", "Missing.abs a"))
        .isInstanceOf(UnwritableException.class)
        .hasMessageContaining("`Missing`");
  }
}
