package dev.elmfix.rules.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Finding;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Trees;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws that fail for NaN, -0 or odd characters, and the types that rule those out. */
class EdgeValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int -> Int -> Bool                            | not (a < b)                      | safe
          String -> String -> Bool                      | not (a < b)                      | safe
          Float -> Float -> Bool                        | not (a < b)                      | NaN
          number -> number -> Bool                      | not (a < b)                      | NaN
          ( Int, Float ) -> ( Int, Float ) -> Bool      | not (a < b)                      | NaN
          Int -> Float -> Bool                          | not (a < round (max b 0.5))      | safe
          Int -> List Int -> Int                        | List.foldl (+) a b               | safe
          Float -> List Float -> Float                  | List.foldl (+) a b               | round
          Int -> Set Int -> Bool                        | List.member 5 (Set.toList b)     | safe
          Int -> Set Float -> Bool                      | List.member 5 (Set.toList b)     | NaN
          Int -> Dict Id Float -> Dict Id Float         | Dict.union b Dict.empty          | safe
          Int -> Dict Float Int -> Dict Float Int       | Dict.union b Dict.empty          | NaN
          Int -> Set Float -> Set Float                 | Set.map identity b               | NaN
          Int -> List Float -> List Float               | List.sortBy (always a) b         | safe
          Float -> List Int -> List Int                 | List.sortBy (always a) b         | NaN
          Int -> Int -> Int                             | 0 - a                            | safe
          Float -> Int -> Float                         | 0 - a                            | -0
          Int -> Float -> Float                         | atan2 (toFloat (0 - a)) b        | -0
          Float -> Int -> Float                         | abs -a                           | -0
          Int -> Int -> Float                           | max 0 -0                         | -0
          Tree Int -> Int -> Bool                       | a == a                           | safe
          Tree Float -> Int -> Bool                     | a == a                           | NaN
          Tree Price -> Int -> Bool                     | a == a                           | NaN
          Int -> Int -> Int                             | a // 1                           | 32 bits
          List Char -> Int -> List Char                 | String.toList (String.fromList a) | two letters
          Float -> Int -> Bool                          | identity 0 >= a                  | literal
          Int -> Int -> Bool                            | identity 0 >= a                  | safe
          Float -> Int -> Bool                          | identity a >= 0                  | safe
          Float -> Int -> Bool                          | identity 0 <= a                  | safe
          """)
  void theTypesDecide(String type, String body, String verdict) {
    String code =
        """
        import Dict exposing (Dict)
        import Set exposing (Set)
        type alias Id = String
        type Price = Price { amount : Float }
        type Tree a = Leaf | Node a (List (Tree a))
        run : %s
        run a b = %s
        """
            .formatted(type, body);
    List<Finding> findings =
        Parallel.deep(() -> Simplified.analyse(Trees.project(code)).findings());
    assertThat(findings.get(0).fix().orElseThrow().hazard().orElse("safe")).contains(verdict);
  }
}
