package dev.elmfix.engine.check;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmJson;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A rule that threw, so that its findings are unknown.
 *
 * @param path the module that it was checking, by its path in the head; empty if it checks all
 */
public record Crash(String rule, Optional<String> path, Throwable cause) {
  private static final int LONGEST_CAUSE = 400;

  /** Runs a rule. If it crashes, that is handed over and there are no findings. */
  static List<Finding> catching(
      Rule rule, Optional<String> path, Supplier<List<Finding>> check, Consumer<Crash> crashes) {
    try {
      return check.get();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      crashes.accept(new Crash(rule.name(), path, e));
      return List.of();
    }
  }

  public boolean hides(String ruleName, String file) {
    return rule.equals(ruleName) && path.map(file::equals).orElse(true);
  }

  /** A finding that fails the run. It stands at the module in the head, or else at an elm.json. */
  public Finding report(Workspace head, boolean inBase) {

    Optional<ElmModule> module = path.flatMap(head::module);
    Place place =
        module.isPresent() ? Place.in(module.get(), module.get().nameSpan()) : elmJsonIn(head);
    String what = path.map(file -> "`" + file + "`").orElse("this project");
    StackTraceElement[] stack = cause.getStackTrace();
    String error =
        Words.clip(cause.toString(), LONGEST_CAUSE) + (stack.length == 0 ? "" : " at " + stack[0]);
    Findings findings = new Findings(Finding.CRASH, false);
    findings
        .add(
            place,
            "",
            "The rule `%s` crashed on %s%s"
                .formatted(rule, what, inBase ? " as it was before the change" : ""))
        .details(
            "Its findings there are unknown. The other rules ran. To go on without it, add it to `disable` in elm-fix.json.",
            "This is a bug in elm-fix. Please report it: `" + error.replace('`', '\'') + "`");
    return findings.list().get(0);
  }

  private static Place elmJsonIn(Workspace head) {
    return head.projects().stream()
        .filter(Project::isInScope)
        .map(Project::elmJson)
        .map(file -> new Place(file.path(), file.text(), Span.at(0)))
        .findFirst()
        .orElse(
            new Place(
                TreePaths.child(head.scope(), ElmJson.FILE_NAME), new SourceText(""), Span.at(0)));
  }
}
