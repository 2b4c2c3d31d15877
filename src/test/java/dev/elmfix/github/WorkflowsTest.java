package dev.elmfix.github;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.github.actions.Inputs;
import dev.elmfix.github.actions.Runner;
import dev.elmfix.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** action.yml, our own workflows and every example in the docs. */
class WorkflowsTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```ya?ml\n(.*?)^```$");
  private static final Pattern OUR_STEP =
      Pattern.compile("(?m)^( *)[- ] uses: \\S*elm-fix/elm-fix\\S*.*\n((?:\\1  .*\n)*)");

  private static List<String> workflows() throws IOException {
    List<String> workflows = new ArrayList<>();
    try (Stream<Path> own = Files.list(Path.of(".github/workflows"));
        Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path file : own.toList()) {
        workflows.add(Files.readString(file));
      }
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          EXAMPLE
              .matcher(Files.readString(page))
              .results()
              .map(example -> example.group(1))
              .filter(example -> example.contains("uses:") || example.contains("jobs:"))
              .forEach(workflows::add);
        }
      }
    }
    return workflows;
  }

  /** The names under a top-level key of action.yml. */
  private static List<String> declared(String key) throws IOException {
    String section =
        Files.readString(Path.of("action.yml"))
            .split("(?m)^" + key + ":\n", 2)[1]
            .split("\n\n", 2)[0];
    return names("(?m)^  ([\\w-]+):", section);
  }

  private static List<String> names(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(name -> name.group(1)).toList();
  }

  @Test
  void allAreValid(@TempDir Path folder) throws IOException {
    String script =
        """
        const [core, ...files] = process.argv.slice(1);
        for (const file of files) {
          const text = require("fs").readFileSync(file, "utf8");
          const kind = file.endsWith("action.yml") ? "validateAction" : "validateWorkflow";
          const errors = require(core)[kind](text).errors;
          console.log(errors.length ? text + JSON.stringify(errors) : "valid");
        }
        """;
    List<String> files = new ArrayList<>(List.of("action.yml"));
    for (String workflow : workflows()) {
      files.add(Files.writeString(folder.resolve(files.size() + ".yml"), workflow).toString());
    }
    List<String> command =
        new ArrayList<>(
            List.of("node", "-e", script, Tools.file("@action-validator/core").toString()));
    command.addAll(files);
    assertThat(files).hasSizeGreaterThan(5);
    assertThat(Tools.run(Path.of("."), Map.of(), command).output())
        .isEqualTo("valid\n".repeat(files.size()));
  }

  @Test
  void examplesUseOnlyDeclaredInputsAndOutputs() throws IOException {
    String all = String.join("\n", workflows());
    String steps =
        OUR_STEP
            .matcher(all)
            .results()
            .map(step -> step.group(2).replaceAll("(?m)^" + step.group(1), ""))
            .collect(joining());
    assertThat(names("(?m)^    ([\\w-]+):", steps)).isNotEmpty().isSubsetOf(declared("inputs"));
    assertThat(names("steps\\.elm-fix\\.outputs\\.([\\w-]+)", all))
        .isNotEmpty()
        .isSubsetOf(declared("outputs"));
  }

  @Test
  void theManualListsEveryInputAndOutput() throws IOException {
    assertThat(names("(?m)^\\| `([\\w-]+)` ", Files.readString(Path.of("docs/action.md"))))
        .containsAll(declared("inputs"))
        .containsAll(declared("outputs"));
  }

  /** The prebuilt image runs without action.yml. */
  @Test
  void theDefaultsAreThoseOfTheCode() throws IOException {
    List<String> defaults =
        names("(?m)^    default: \"?(.*?)\"?$", Files.readString(Path.of("action.yml")));
    List<String> inputs = declared("inputs");
    Map<String, String> environment = new HashMap<>();
    for (int index = 0; index < inputs.size(); index++) {
      environment.put("INPUT_" + inputs.get(index).toUpperCase(Locale.ROOT), defaults.get(index));
    }
    assertThat(Inputs.from(new Runner(environment))).isEqualTo(Inputs.from(new Runner(Map.of())));
  }
}
