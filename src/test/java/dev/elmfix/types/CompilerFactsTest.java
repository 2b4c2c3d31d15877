package dev.elmfix.types;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases in facts.txt: one or two for each thing that the compiler checks. */
class CompilerFactsTest {
  private static final Pattern CASE =
      Pattern.compile("(?ms)^=== ((\\w+)[^:\n]*)(?:: ([^\n]*))?\n(.*?)(?=^===|\\z)");

  private record Fact(String title, String verdict, String phrase, Map<String, String> project) {}

  private static final List<Fact> FACTS =
      CASE.matcher(Trees.read(Path.of("src/test/resources/dev/elmfix/types/facts.txt")))
          .results()
          .map(
              one ->
                  new Fact(one.group(1), one.group(2), one.group(3), Trees.project(one.group(4))))
          .toList();

  /** The messages and details of all that elm-fix refuses in a project. */
  static String complaints(Map<String, String> project) {
    return Parallel.deep(() -> Analyses.check(project, "CompileError").findings()).stream()
        .map(finding -> finding.message() + " " + String.join(" ", finding.details()))
        .collect(joining("\n"));
  }

  @TestFactory
  Stream<DynamicTest> elmFix() {
    return FACTS.stream()
        .map(
            fact ->
                dynamicTest(
                    fact.title(),
                    () -> {
                      if (fact.verdict().equals("accepts")) {
                        assertThat(complaints(fact.project())).isEmpty();
                      } else {
                        assertThat(complaints(fact.project())).contains(fact.phrase());
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> theCompiler() {
    List<Fact> facts = FACTS.stream().filter(fact -> !fact.verdict().equals("crashes")).toList();
    List<Optional<String>> errors = ElmCompiler.check(facts.stream().map(Fact::project).toList());
    return IntStream.range(0, facts.size())
        .mapToObj(
            index ->
                dynamicTest(
                    facts.get(index).title(),
                    () ->
                        assertThat(errors.get(index).isEmpty())
                            .as("accepted; %s", errors.get(index))
                            .isEqualTo(facts.get(index).verdict().equals("accepts"))));
  }
}
