package dev.elmfix.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.elmfix.edit.AttachedComments;
import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixAttempt;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.engine.review.Review;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs a rule's examples. Beyond what each states, it checks that the fixes converge, that comments
 * survive, that CRLF files fare the same, that the real compiler accepts the code before, after
 * each single fix and after all, and that what elm-format accepted it still accepts.
 */
public final class RuleCases {
  private static final Packages PACKAGES = Packages.bundled();

  private final List<Rule> rules;
  private final List<Run> runs = new ArrayList<>();
  private Map<Map<String, String>, Optional<String>> verdicts;
  private Set<String> formatted;

  /** One case with every state that its fixes lead to, the last being the end. */
  private record Run(
      Case example, List<Finding> findings, FixPlan plan, List<Map<String, String>> states) {}

  private RuleCases(List<Rule> rules) {
    this.rules = rules;
  }

  /** Tests for a {@code @TestFactory}. A case's own elm-fix.json may give the rule options. */
  public static Stream<DynamicTest> of(Rule rule, Case... cases) {
    return of(List.of(rule), List.of(cases));
  }

  public static Stream<DynamicTest> of(List<Rule> rules, List<Case> cases) {
    RuleCases suite = new RuleCases(rules);
    List<DynamicTest> tests = new ArrayList<>();
    for (Case example : cases) {
      try {
        Run run = Parallel.deep(() -> suite.run(example));
        suite.runs.add(run);
        tests.add(dynamicTest(example.name, () -> suite.checkOutcome(run)));
        tests.add(
            dynamicTest(example.name + ", by elm and elm-format", () -> suite.checkWithTools(run)));
      } catch (RuntimeException e) {
        tests.add(
            dynamicTest(
                example.name,
                () -> {
                  throw new AssertionError(example.name, e);
                }));
      }
    }
    return tests.stream();
  }

  private Engine engine() {
    return new Engine(PACKAGES, Options.of("", Optional.empty()));
  }

  private Analysis analyse(Map<String, String> files) {
    // With no rule of the configuration running, the given ones do.
    Map<String, String> configured = new HashMap<>(files);
    String config = files.getOrDefault("elm-fix.json", "{}");
    configured.put(
        "elm-fix.json",
        config.contains("\"rules\"")
            ? config
            : config.replaceFirst(
                "\\{", config.contains(":") ? "{\"rules\": []," : "{\"rules\": []"));
    return engine().check(Trees.of(configured), rules);
  }

  private Review review(Case example, Analysis head) {
    Map<String, String> base = new HashMap<>(example.files);
    base.keySet().removeIf(path -> path.endsWith(".elm"));
    base.putAll(example.base);
    return engine().review(Trees.of(base), head);
  }

  private FixPlan fix(Case example, Map<String, String> files, boolean unsafe) {
    Analysis analysis = analyse(files);
    FixRequest request = FixRequest.everything(unsafe);
    return example.base == null
        ? Fixer.all(analysis, request, FixApprover.NONE)
        : Fixer.introduced(review(example, analysis), request, FixApprover.NONE);
  }

  private Run run(Case example) {
    Analysis analysis = analyse(example.files);
    List<Finding> findings =
        example.base == null ? analysis.findings() : review(example, analysis).findings();
    List<Map<String, String>> states = new ArrayList<>();
    for (Finding finding : example.compiles ? findings : List.<Finding>of()) {
      FixAttempt.preview(analysis, List.of(finding))
          .ifPresent(changes -> states.add(Trees.after(example.files, changes)));
    }
    FixPlan plan = fix(example, example.files, example.unsafe);
    states.add(Trees.after(example.files, plan.changes()));
    return new Run(example, findings, plan, states);
  }

  private void checkOutcome(Run run) {
    Case example = run.example();
    assertThat(
            run.findings().stream()
                .map(finding -> finding.place().text().slice(finding.place().span())))
        .as("%s: findings %s", example.name, run.findings().stream().map(Finding::message).toList())
        .containsExactlyElementsOf(example.regions);
    String said =
        run.findings().stream()
            .map(finding -> finding.message() + "\n" + finding.details())
            .collect(joining("\n"));
    example.phrases.forEach(phrase -> assertThat(said).as(example.name).contains(phrase));
    String dropped =
        run.plan().remaining().stream()
            .filter(left -> left.reason() == FixPlan.Reason.DROPPED)
            .map(FixPlan.Unfixed::explanation)
            .collect(joining("\n"));
    if (example.droppedBecause == null) {
      assertThat(dropped).as("%s: dropped fixes", example.name).isEmpty();
    } else {
      assertThat(dropped).as(example.name).contains(example.droppedBecause);
    }
    Map<String, String> expected = new TreeMap<>(example.files);
    expected.putAll(example.changed);
    example.deleted.forEach(expected::remove);
    Map<String, String> result = Trees.after(example.files, run.plan().changes());
    assertThat(result.keySet()).as(example.name).isEqualTo(expected.keySet());
    expected.forEach(
        (path, text) ->
            assertThat(result.get(path)).as("%s: %s", example.name, path).isEqualTo(text));
    result.forEach(
        (path, text) ->
            assertThat(lostComments(example.files.get(path), text))
                .as("%s: lost comments", example.name)
                .isEmpty());
    assertThat(fix(example, result, example.unsafe).changes())
        .as("%s: a second run", example.name)
        .isEmpty();
    if (example.unsafe) {
      assertThat(fix(example, example.files, false).changes())
          .as("%s: without --unsafe", example.name)
          .isEmpty();
    }
    Map<String, String> windows = withCrlf(example.files);
    assertThat(Trees.after(windows, fix(example, windows, example.unsafe).changes()))
        .as("%s: with CRLF", example.name)
        .isEqualTo(withCrlf(result));
  }

  private static Map<String, String> withCrlf(Map<String, String> files) {
    Map<String, String> converted = new TreeMap<>(files);
    converted.replaceAll((path, text) -> text.replaceAll("\r?\n", "\r\n"));
    return converted;
  }

  private static List<String> lostComments(String before, String after) {
    try {
      SyntaxTree syntax = Parser.parseModule(before);
      return AttachedComments.lost(syntax, Parser.parseModule(after)).stream()
          .map(syntax.text()::slice)
          .toList();
    } catch (SyntaxException e) {
      return List.of();
    }
  }

  private void checkWithTools(Run run) {
    askTools();
    Case example = run.example();
    if (example.compiles) {
      assertThat(verdicts.get(example.files)).as("%s: the input", example.name).isEmpty();
    }
    for (Map<String, String> state : run.states()) {
      if (!state.equals(example.files)) {
        assertThat(verdicts.get(state)).as("%s: after a fix", example.name).isEmpty();
      }
      state.forEach(
          (path, text) ->
              assertThat(!formatted.contains(example.files.get(path)) || formatted.contains(text))
                  .as("%s: elm-format no longer accepts%n%s", example.name, text)
                  .isTrue());
    }
  }

  private void askTools() {
    if (verdicts != null) {
      return;
    }
    Set<Map<String, String>> states = new LinkedHashSet<>();
    List<String> texts = new ArrayList<>();
    for (Run run : runs) {
      if (run.example().compiles) {
        states.add(run.example().files);
      }
      run.states().stream()
          .filter(state -> !state.equals(run.example().files))
          .forEach(states::add);
      for (Map<String, String> state :
          Stream.concat(Stream.of(run.example().files), run.states().stream()).toList()) {
        state.entrySet().stream()
            .filter(file -> file.getKey().endsWith(".elm"))
            .forEach(file -> texts.add(file.getValue()));
      }
    }
    List<Map<String, String>> projects = List.copyOf(states);
    List<Optional<String>> errors = ElmCompiler.check(projects);
    formatted = ElmFormat.clean(texts);
    verdicts = new HashMap<>();
    for (int index = 0; index < projects.size(); index++) {
      verdicts.put(projects.get(index), errors.get(index));
    }
  }
}
