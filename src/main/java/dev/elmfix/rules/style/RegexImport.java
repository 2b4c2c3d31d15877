package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Import;

/** Reports imports of elm/regex. */
final class RegexImport implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoRegex",
        "Finds imports of `Regex`.",
        "The compiler cannot check a regular expression. A parser or a `String` function is easier to read and to change.",
        "",
        """
        import Regex

        hasDigit = Regex.contains (Maybe.withDefault Regex.never (Regex.fromString "[0-9]"))""",
        """
        hasDigit = String.any Char.isDigit""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Import line : module.syntax().imports()) {
      if (line.module().text().equals("Regex")
          && module.targetsOf(line).stream().noneMatch(target -> target.home().endsWith(".elm"))) {
        findings
            .add(module, line.module(), "This project does not use `Regex`")
            .details(
                "A mistake in a regular expression shows only when it runs.",
                "Use elm/parser, or the functions of `String`.");
      }
    }
  }
}
