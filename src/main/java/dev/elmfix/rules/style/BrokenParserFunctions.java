package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import java.util.Set;

/** Reports the functions of elm/parser that lose track of the position. */
final class BrokenParserFunctions implements ModuleRule {
  private static final Set<String> BROKEN =
      Set.of("chompUntil", "chompUntilEndOr", "lineComment", "multiComment");

  @Override
  public Description description() {
    return new Description(
        "NoBrokenParserFunctions",
        "Finds `chompUntil`, `chompUntilEndOr`, `lineComment` and `multiComment` from elm/parser.",
        "They leave the row and column out of step with the offset, so later errors and indentation are measured from the wrong place.",
        "",
        """
        import Parser

        restOfLine = Parser.chompUntilEndOr "\\n\"""",
        """
        import Parser

        restOfLine = Parser.chompWhile (\\char -> char /= '\\n')""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Symbol symbol : module.uses().keySet()) {
      if (BROKEN.contains(symbol.name()) && symbol.home().equals("elm/parser")) {
        for (Use use : module.usesOf(symbol)) {
          findings
              .add(module, use, "`" + symbol.qualifiedName() + "` loses track of the position")
              .details(
                  "Afterwards the parser's row and column no longer agree with its offset.",
                  "Use `chompWhile`, or pithub/elm-parser-bug-workaround, which has one version that stops before the end mark and one that stops after it.");
        }
      }
    }
  }
}
