package dev.elmfix.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectedTypesTest {
  private static Codebase codebase(String code) {
    return Analyses.check(Trees.project("module Api exposing (..)\n" + code)).codebase();
  }

  /** The certain sites, each as the name that is used and its type. */
  private static List<String> sites(Inspector inspector, String code) {
    Codebase codebase = codebase(code);
    TypedModule module = TypedModuleTest.api(codebase);
    return InspectedTypes.of(codebase).sites(inspector).stream()
        .filter(InspectedTypes.Site::isCertain)
        .map(site -> site.use().text() + " " + module.print(site.type()))
        .toList();
  }

  private static List<String> compared(String code) {
    Codebase codebase = codebase(code);
    ResolvedModule module = TypedModuleTest.api(codebase).resolved();
    return module.syntax().declarations().stream()
        .map(declaration -> Symbol.of(module.module(), declaration))
        .filter(type -> InspectedTypes.of(codebase).reaches(type, Inspector.EQUALITY))
        .map(Symbol::name)
        .toList();
  }

  @Test
  void followsHelpersToTheUseThatChoosesTheType() {
    assertThat(
            sites(
                Inspector.EQUALITY,
                """
                same : other -> v -> v -> Bool
                same _ x y = x == y
                twice x = same 'c' [ x ] [ x ]
                a = twice "text"
                """))
        .containsExactly("== v", "same List a", "twice String");
  }

  @Test
  void tellsTheVariablesOfLocalAnnotationsApart() {
    assertThat(
            sites(
                Inspector.EQUALITY,
                """
                a =
                  let
                    same : v -> Bool
                    same x = x == x
                    skip : v -> Bool
                    skip _ = True
                    again x = same x
                  in
                  again 'c' && skip "text"
                """))
        .contains("again Char")
        .noneMatch(site -> site.startsWith("skip"));
  }

  @Test
  void followsMutualRecursion() {
    assertThat(
            sites(
                Inspector.EQUALITY,
                """
                ping x = pong x
                pong x = x == x || ping x
                a = ping 'c'
                """))
        .containsExactly("== a", "ping Char");
  }

  @Test
  void comparingWithAnEmptyValueLooksAtNothing() {
    assertThat(
            sites(
                Inspector.EQUALITY,
                "a x y z = x == Nothing || (/=) [] y || List.member z [ Just 1 ]"))
        .isEmpty();
  }

  @Test
  void keepsPrintingApartFromComparing() {
    String code = "a x = Debug.toString (String.reverse x)";
    assertThat(sites(Inspector.DEBUG_TO_STRING, code)).containsExactly("toString String");
    assertThat(sites(Inspector.EQUALITY, code)).isEmpty();
  }

  @Test
  void looksIntoVariantsButNotIntoPhantomsOrFunctions() {
    assertThat(
            compared(
                """
                type Held = Held
                type Mark = Mark
                type Given = Given
                type Box mark v = Box (List (Box mark v)) (Given -> Int) | Leaf v
                a : Box Mark Held -> Bool
                a x = x == x
                """))
        .containsExactly("Held", "Box");
  }

  @Test
  void anUnknownTypeMayBeAnythingAtHand() {
    assertThat(
            compared(
                """
                import Missing
                type Mentioned = Mentioned
                type Passed = Passed
                type Apart = Apart
                check x = Missing.wrap x Mentioned == Missing.other
                a = check Passed
                b = Apart
                """))
        .containsExactly("Mentioned", "Passed");
  }
}
