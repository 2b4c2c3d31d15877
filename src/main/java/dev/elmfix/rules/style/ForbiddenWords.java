package dev.elmfix.rules.style;

import dev.elmfix.edit.Prose;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import java.util.List;

/** Reports chosen words in comments, the README and a package's summary. */
final class ForbiddenWords implements ProjectRule {
  private static final Option WORDS =
      new Option(
          "words",
          Option.Type.TEXTS,
          "The texts to find. Case matters, and they may be part of a word.");

  private final Option.Values options;

  ForbiddenWords(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(WORDS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new ForbiddenWords(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoForbiddenWords",
        "Finds words that you choose in comments, the README and a package's summary.",
        "It keeps reminders such as `TODO` from being merged and forgotten.",
        "",
        """
        -- elm-fix.json has "rules": [{ "rule": "NoForbiddenWords", "words": ["TODO"] }]
        half n = n // 2 -- TODO: round up""",
        """
        half n = (n + 1) // 2""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (ResolvedModule module : codebase.editableModules()) {
      module.syntax().comments().forEach(comment -> search(Prose.of(module, comment), findings));
    }
    for (Project project : codebase.workspace().projects()) {
      Prose.readmeOf(codebase.workspace(), project).ifPresent(readme -> search(readme, findings));
      project
          .elmJson()
          .json()
          .get("summary")
          .ifPresent(summary -> search(Prose.of(project.elmJson(), summary), findings));
    }
  }

  private void search(Prose prose, Findings findings) {
    String text = prose.content();
    for (String word : options.names(WORDS)) {
      for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length())) {
        findings
            .add(
                Place.of(prose.part(at, at + word.length())),
                "",
                "This project does not allow `" + word + "`")
            .details("Deal with what it says, or reword it.");
      }
    }
  }
}
