package dev.elmfix.session.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.Catalogue;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.OverlayTree;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalfTypedCodeTest {
  private static final String MAIN = "src/Main.elm";
  private static final Map<String, String> PROJECT =
      Trees.project(
          """
          port module Main exposing (main)

          import Dict
          import Html exposing (text)
          import Parser exposing ((|.))
          import Shop as S exposing (Size(..))


          port save : String -> Cmd msg


          type alias Model =
              { size : Size, count : Int }


          type Msg
              = Grow Int
              | Reset


          {-| The program.
          -}
          main : Program () Model Msg
          main =
              Platform.worker { init = init, update = update, subscriptions = always Sub.none }


          init flags =
              ( Model Small flags2, Cmd.map (always (Grow 1)) (Cmd.map (always Reset) Cmd.none) )


          flags2 =
              S.price S.euros


          update : Msg -> Model -> ( Model, Cmd Msg )
          update msg model =
              case msg of
                  Grow by ->
                      ( { model | size = Large, count = by }, save (S.label model.size model.count) )

                  Reset ->
                      ( model, save (describe (text manual) (Parser.end |. Parser.end) S.Open) )


          describe _ _ state =
              if state == S.Held 1 then
                  "held"

              else
                  "open"


          manual =
              \"""
          example =
              1
          \"""


          spare =
              1

          module Shop exposing (Size(..), State(..), euros, label, price)


          type Size
              = Small
              | Large


          type State
              = Open
              | Held Int


          type Euro
              = Euro


          type Money currency
              = Money Int


          euros : Money Euro
          euros =
              Money 1


          price (Money amount) =
              amount


          label size count =
              case size of
                  Small ->
                      String.fromInt count

                  _ ->
                      "many"
          """);

  private static Analysis draft(Engine engine) {
    return engine.check(OverlayTree.draftOf(Trees.of(PROJECT), List.of()));
  }

  private static Analysis with(Analysis analysis, String path, String text) {
    return analysis.after(List.of(new FileChange(path, Optional.empty(), Optional.of(text))));
  }

  private static List<String> shown(Analysis analysis) {
    return HalfTypedCode.spare(analysis.workspace(), analysis.findings()).stream()
        .filter(finding -> !finding.rule().equals(Finding.BROKEN_FILE))
        .map(finding -> finding.path() + " " + finding.message())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          S.price S.euros              # S.price (S.euros
          S.price S.euros              # S.price "S.euros
          S.price S.euros              # S.price S.euros {-
          flags2 =                     # flags2
          case msg of                  # case msg
          Grow by ->                   # Grow by
          update : Msg -> Model ->     # update : Msg -> -> Model
          main : Program () Model Msg  # main : Program ( Model Msg
          | Reset                      # | Reset |
          count : Int }                # count : Int,
          port save : String           # port save String
          exposing (text)              # exposing (text,
          import Html                  # import ~import Html
          import Html                  # imp~import Html
          S.Held 1 then                # S.Held 1
          manual =                     # manual = (
          init flags =                 # text~init flags =
          init flags =                 # helper :~~init flags =
          init flags =                 # type~~init flags =
          init flags =                 # {-| Half. -}~{-| Done. -}~init flags =
          manual =                     # {- manual =
          """)
  void addsNoFindingAndKeepsTheOthers(String whole, String half) {
    Analysis before = draft(Analyses.engine());
    assertThat(PROJECT.get(MAIN)).contains(whole);
    Analysis after = with(before, MAIN, PROJECT.get(MAIN).replace(whole, half.replace('~', '\n')));
    assertThat(after.findings()).extracting(Finding::rule).contains(Finding.BROKEN_FILE);
    assertThat(shown(after))
        .isSubsetOf(shown(before))
        .contains(MAIN + " Import `Dict` is never used")
        .anyMatch(message -> message.contains("`spare` is never used"));
  }

  @Test
  void aStrayCharacterAnywhereAddsNoUnusedCodeAndCrashesNoRule() {
    Analysis before = draft(Analyses.engine(Catalogue.names().toArray(String[]::new)));
    List<String> known = shown(before);
    Random random = new Random(19);
    List<String> strays = List.of(" ( ", " ] ", " \" ", " if ", " , ", "\t", " {- ", " \"\"\" ");
    for (int round = 0; round < 150; round++) {
      String path = round % 3 == 0 ? "src/Shop.elm" : MAIN;
      String text = PROJECT.get(path);
      int at = text.indexOf(random.nextBoolean() ? ' ' : '\n', random.nextInt(text.length()));
      String typed =
          at < 0
              ? text
              : text.substring(0, at)
                  + strays.get(random.nextInt(strays.size()))
                  + text.substring(at);
      Analysis after = with(before, path, typed);
      if (!after.workspace().module(path).orElseThrow().brokenTexts().isEmpty()) {
        List<Finding> findings = HalfTypedCode.spare(after.workspace(), after.findings());
        assertThat(findings)
            .as(typed)
            .filteredOn(it -> it.rule().matches("NoUnused.*|RuleCrash"))
            .extracting(it -> it.path() + " " + it.message())
            .isSubsetOf(known);
      }
    }
  }

  @Test
  void whatWasFixedMeanwhileCompilesOnceTheTypingIsDone() {
    Analysis before = draft(Analyses.engine());
    for (String line : List.of("flags2 =", "update msg model =", "type Msg", "init flags =")) {
      String text = PROJECT.get(MAIN).replace(line, line + " ] ");
      Map<String, String> fixed =
          Trees.after(
              Analyses.with(PROJECT, MAIN, text),
              Fixer.all(with(before, MAIN, text), FixRequest.everything(false), FixApprover.NONE)
                  .changes());
      assertThat(fixed.get(MAIN)).contains(line + " ] ").doesNotContain("spare");
      assertThat(ElmCompiler.check(Analyses.with(fixed, MAIN, fixed.get(MAIN).replace(" ] ", ""))))
          .isEmpty();
    }
  }

  @Test
  void otherTreesStillSkipAFileThatDoesNotParse() {
    String text = PROJECT.get(MAIN).replace("flags2 =", "flags2");
    assertThat(Analyses.check(Analyses.with(PROJECT, MAIN, text)).findings())
        .filteredOn(finding -> finding.path().equals(MAIN))
        .extracting(Finding::rule)
        .containsExactly(Finding.BROKEN_FILE);
  }
}
