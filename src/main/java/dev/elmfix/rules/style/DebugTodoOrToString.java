package dev.elmfix.rules.style;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.semantic.DebugCalls;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import java.util.List;

/** Reports {@code Debug.todo} and {@code Debug.toString}. */
final class DebugTodoOrToString implements ModuleRule {
  private final boolean skipsTests;

  DebugTodoOrToString(boolean skipsTests) {
    this.skipsTests = skipsTests;
  }

  @Override
  public Description description() {
    return new Description(
        "NoDebug.TodoOrToString",
        "Finds uses of `Debug.todo` and `Debug.toString`.",
        "`Debug.todo` crashes when it is reached, and `elm make --optimize` and `elm publish` refuse both.",
        "",
        """
        label count =
            Debug.toString count""",
        """
        label count =
            String.fromInt count""");
  }

  @Override
  public Rule asRecommended() {
    return new DebugTodoOrToString(true);
  }

  @Override
  public List<Option> options() {
    return List.of(DebugLog.SKIP_TESTS);
  }

  @Override
  public Rule with(Option.Values values) {
    return new DebugTodoOrToString(values.flag(DebugLog.SKIP_TESTS));
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    if (skipsTests && module.module().isTest()) {
      return;
    }
    for (Use use : module.usesOf(DebugCalls.TODO)) {
      findings
          .add(module, use.name(), "`Debug.todo` is left in the code")
          .details(
              "The program crashes when it gets here, and `elm make --optimize` refuses it.",
              "Write the missing code.");
    }
    for (Use use : module.usesOf(DebugCalls.TODO.sibling(Symbol.Kind.VALUE, "toString"))) {
      findings
          .add(module, use.name(), "`Debug.toString` is left in the code")
          .details(
              "`elm make --optimize` refuses it.",
              "Use a function for this type, such as `String.fromInt`.");
    }
  }
}
