package dev.elmfix.rules.structure;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.match.PatternReader;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.support.Glob;
import dev.elmfix.support.Words;
import java.util.List;

/** Reports uses of a function outside the modules that may use it. */
final class FunctionOutsideOfModules implements ModuleRule {
  private static final Option FUNCTIONS =
      new Option(
          "functions",
          Option.Type.TABLE,
          "For each function or constructor, with its module's full name, the modules that may use it. Patterns such as `View.**` work too.");

  private final Option.Values options;

  FunctionOutsideOfModules(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(FUNCTIONS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new FunctionOutsideOfModules(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoFunctionOutsideOfModules",
        "Finds uses of a function outside the modules that you allow it in.",
        "It keeps a team to its own wrapper, such as one for inputs or requests. A function's own module may always use it.",
        "",
        """
        -- elm-fix.json has "rules": [{ "rule": "NoFunctionOutsideOfModules", "functions": { "Html.input": "Ui" } }]
        module Page exposing (view)
        import Html

        view = Html.input [] []""",
        """
        module Page exposing (view)
        import Ui

        view = Ui.input

        module Ui exposing (input)
        import Html

        input = Html.input [] []""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    String here = module.module().name();
    options
        .table(FUNCTIONS)
        .forEach(
            (function, allowed) -> {
              if (allowed.stream().noneMatch(pattern -> Glob.ofModule(pattern).matches(here))) {
                report(module, PatternReader.withFullModule(function), allowed, findings);
              }
            });
  }

  private static void report(
      ResolvedModule module, String function, List<String> allowed, Findings findings) {
    for (Symbol symbol : module.uses().keySet()) {
      if (symbol.kind() != Symbol.Kind.TYPE
          && symbol.qualifiedName().equals(function)
          && !symbol.home().equals(module.module().path())) {
        for (Use use : module.usesOf(symbol)) {
          if (!use.inPattern() && module.symbol(use.name()).isPresent()) {
            findings
                .add(module, use, "`" + function + "` may not be used in this module")
                .details(
                    allowed.isEmpty()
                        ? "This project allows it nowhere."
                        : "This project keeps it to "
                            + Words.names(allowed, 5)
                            + ". Look there for what to use instead.");
          }
        }
      }
    }
  }
}
