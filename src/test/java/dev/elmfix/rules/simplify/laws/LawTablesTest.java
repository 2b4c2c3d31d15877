package dev.elmfix.rules.simplify.laws;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.match.PatternReader;
import dev.elmfix.match.Term;
import dev.elmfix.project.DefaultImports;
import dev.elmfix.rules.simplify.Simplified;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds every law against the matcher and the real compiler. */
class LawTablesTest {
  private static final List<LawSample> SAMPLES = LawSample.all();
  private static final String PATH = "src/Laws.elm";
  private static final String HEADER =
      """
      module Laws exposing (..)

      import Api
      import Array
      import Dict
      import Html
      import Html.Attributes
      import Json.Decode
      import Json.Encode
      import Parser
      import Parser.Advanced
      import Random
      import Set
      import Task
      import Test
      """;

  /** The type of each law's left side, as the compiler infers it. */
  private static List<String> types;

  @Test
  void everyLineIsALawUnderTheHeadingOfItsOutermostFunction() {
    long lines =
        LawTables.NAMES.stream()
            .flatMap(table -> LawTables.text(table).lines())
            .filter(line -> !line.isEmpty() && !line.startsWith("## ") && !line.startsWith("--"))
            .count();
    assertThat(SAMPLES).hasSize((int) lines);
    for (LawSample sample : SAMPLES) {
      Term pattern = sample.law().pattern;
      assertThat(pattern.kind == Term.Kind.IF ? "if" : pattern.standardName())
          .as(sample.before())
          .isEqualTo(sample.heading());
    }
  }

  @Test
  void noLawNeedsAModuleThatItsLeftSideDoesWithout() {
    for (LawSample sample : SAMPLES) {
      assertThat(modulesOf(sample.before()))
          .as(sample.before())
          .containsAll(modulesOf(sample.after()));
    }
  }

  @Test
  void everyLawFiresBeforeAnyOther() {
    Set<String> found =
        Simplified.analyse(
                module(
                    index ->
                        SAMPLES.get(index).definition("law" + index, SAMPLES.get(index).before())))
            .findings()
            .stream()
            .filter(finding -> finding.fix().isPresent())
            .map(finding -> finding.declaration() + finding.message())
            .collect(Collectors.toSet());
    assertThat(
            IntStream.range(0, SAMPLES.size())
                .filter(
                    index -> !found.contains("law" + index + SAMPLES.get(index).law().message()))
                .mapToObj(index -> SAMPLES.get(index).before()))
        .isEmpty();
  }

  /** So wherever the left side compiles, the right side does. */
  @Test
  void everyRightSideHasTheTypeOfItsLeftSide() {
    assertThat(
            ElmCompiler.check(module(index -> annotated(index, "law", SAMPLES.get(index).after()))))
        .isEmpty();
  }

  @Test
  void fixesOfEverySpellingEndAndKeepTheirType() {
    Map<String, String> project =
        module(
            index -> {
              StringBuilder code =
                  new StringBuilder(annotated(index, "law", SAMPLES.get(index).before()));
              char letter = 'a';
              for (String spelling : SAMPLES.get(index).otherSpellings()) {
                code.append("\n\n").append(annotated(index, letter++ + "Law", spelling));
              }
              return code.toString();
            });
    FixPlan plan =
        Parallel.deep(
            () ->
                Fixer.all(
                    Simplified.analyse(project), FixRequest.everything(true), FixApprover.NONE));
    assertThat(plan.remaining().stream().map(left -> left.finding().message() + left.explanation()))
        .isEmpty();
    Map<String, String> fixed = Trees.after(project, plan.changes());
    assertThat(fixed).isNotEqualTo(project);
    assertThat(ElmCompiler.check(fixed)).isEmpty();
  }

  private static String annotated(int index, String prefix, String body) {
    String name = prefix + index;
    return name + " : " + types().get(index) + "\n" + SAMPLES.get(index).definition(name, body);
  }

  /** The compiler names an expression's type when that is not the annotated one. */
  private static List<String> types() {
    if (types == null) {
      String errors =
          ElmCompiler.check(
                  module(
                      index ->
                          SAMPLES.get(index).definition("law" + index, SAMPLES.get(index).before())
                              + "\nprobe%d : Never\nprobe%<d = law%<d\n".formatted(index)))
              .orElseThrow();
      Map<Integer, String> found = new TreeMap<>();
      Pattern.compile("This `law(\\d+)` value is a:(.*?)But the type annotation", Pattern.DOTALL)
          .matcher(errors)
          .results()
          .forEach(
              error ->
                  found.put(
                      Integer.valueOf(error.group(1)),
                      error.group(2).strip().replaceAll("\\s+", " ")));
      assertThat(found).as(errors).hasSameSizeAs(SAMPLES);
      types = List.copyOf(found.values());
    }
    return types;
  }

  private static Map<String, String> module(IntFunction<String> definitions) {
    Map<String, String> files = Trees.project("call function value =\n    function value");
    files.put(
        PATH,
        IntStream.range(0, SAMPLES.size())
            .mapToObj(definitions)
            .collect(joining("\n\n", HEADER + "\n\n", "")));
    return files;
  }

  private static Set<String> modulesOf(String side) {
    return PatternReader.law(side).flattened().stream()
        .filter(part -> part.kind == Term.Kind.GLOBAL && !part.isOperator())
        .map(Term::moduleName)
        .filter(name -> !DefaultImports.has(name))
        .collect(Collectors.toSet());
  }
}
