package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.notices;
import static dev.elmfix.testing.Analyses.rows;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixCommit;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportedFindingsTest {
  private static final Map<String, String> BASE =
      with(
          Trees.project(
              """
              import Dict
              a = 10
              b = 20
              """),
          "README.md",
          "Hello\n",
          "elm.json",
          Trees.application(List.of("elm/core"), List.of()));
  private static final Map<String, String> HEAD =
      with(BASE, "src/Api.elm", BASE.get("src/Api.elm") + "c = 30\n");

  private static String range(int line, int from, int to) {
    return "{'start':{'line':%d,'column':%d},'end':{'line':%d,'column':%d}}"
        .formatted(line, from, line, to);
  }

  private static String error(String rule, int line, String editedPath, String text) {
    return "{'rule':'%s','message':'Magic number','details':['Name it.'],'region':%s,'fixV2':[{'path':'%s','fix':{'kind':'edit','edits':[{'range':%s,'string':'%s'}]}}]}"
        .formatted(rule, range(line, 5, 7), editedPath, range(line, 5, 7), text);
  }

  private static Optional<Options.Report> report(String path, String... errors) {
    String json =
        "{'type':'review-errors','errors':[{'path':'"
            + path
            + "','errors':["
            + String.join(",", errors)
            + "]}]}";
    return Optional.of(new Options.Report("report.json", json.replace('\'', '"')));
  }

  private static Engine engine(Optional<Options.Report> head, Optional<Options.Report> base) {
    return new Engine(Packages.bundled(), new Options("", Optional.empty(), head, base));
  }

  private static String magic(int line) {
    return error("NoMagic", line, "src/Api.elm", "1");
  }

  @Test
  void theyAreFixedInACommitOfTheirOwnWithoutDuplicates() {
    var report =
        report(
            "src/Api.elm",
            magic(4),
            error("Other.Rule", 5, "src/Api.elm", "2\\n  + 0.5"),
            error("Third", 6, "src/Api.elm", "3"),
            error("NoUnused.Variables", 3, "src/Api.elm", ""));
    Analysis analysis = engine(report, Optional.empty()).check(Trees.of(HEAD));
    assertThat(rows(analysis.findings()))
        .containsExactly(
            "NoUnused.Variables src/Api.elm:3",
            "NoMagic src/Api.elm:4",
            "Other.Rule src/Api.elm:5",
            "Third src/Api.elm:6");
    FixPlan plan = Fixer.all(analysis, FixRequest.everything(false), FixApprover.NONE);
    assertThat(plan.commits())
        .extracting(FixCommit::rule)
        .startsWith("NoMagic", "Other.Rule", "Third");
    assertThat(plan.commits().get(2).changes().get(0).after().orElseThrow())
        .endsWith(
            """
            a = 1
            b = 2
              + 0.5
            c = 3
            """);
    assertThat(plan.remaining()).isEmpty();
  }

  @Test
  void withoutABaseReportOnlyChangedLinesCount() {
    Review review =
        engine(report("src/Api.elm", magic(4), magic(6)), Optional.empty())
            .review(Trees.of(BASE), Trees.of(HEAD));
    assertThat(rows(review.findings())).containsExactly("NoMagic src/Api.elm:6");
  }

  @Test
  void withOneWhatItLacksIsNew() {
    Review review =
        engine(report("src/Api.elm", magic(4), magic(5)), report("src/Api.elm", magic(4)))
            .review(Trees.of(BASE), Trees.of(HEAD));
    assertThat(rows(review.findings())).containsExactly("NoMagic src/Api.elm:5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "../outside.elm",
        "/src/Api.elm",
        ".github/workflows/ci.yml",
        "elm-fix.json",
        "src/New.elm"
      })
  void aFixMayEditOnlyElmFilesAndTheOutline(String path) {
    Map<String, String> files =
        with(
            HEAD,
            ".github/workflows/ci.yml",
            "a\nb\nc\nname: tests\n",
            "README.md",
            "1\n2\n3\nHello there\n");
    List<Finding> findings =
        engine(report("src/Api.elm", error("NoMagic", 4, path, "x")), Optional.empty())
            .check(Trees.of(files))
            .findings();
    assertThat(findings)
        .filteredOn(finding -> finding.rule().equals("NoMagic"))
        .singleElement()
        .matches(finding -> finding.fix().isEmpty());
  }

  @Test
  void aReportThatDoesNotFitIsExplained() {
    assertThat(
            notices(
                engine(report("../x.elm", magic(1)), Optional.empty())
                    .check(Trees.of(HEAD))
                    .notices()))
        .contains("`../x.elm` are left out");
    for (String json : List.of("{", "[]", "{\"type\":\"error\",\"title\":\"NO CONFIG\"}")) {
      assertThatThrownBy(
              () ->
                  engine(Optional.of(new Options.Report("r.json", json)), Optional.empty())
                      .check(Trees.of(HEAD)))
          .hasMessageStartingWith("r.json:1: ");
    }
  }
}
