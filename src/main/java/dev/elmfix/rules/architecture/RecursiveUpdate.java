package dev.elmfix.rules.architecture;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;

/** Reports an {@code update} that calls itself. */
final class RecursiveUpdate implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoRecursiveUpdate",
        "Finds an `update` that calls itself.",
        "One message then depends on how another is handled, and a change to that one silently changes both.",
        "",
        """
        type Msg = Reset | Restart

        update msg model =
            case msg of
                Reset -> { model | score = 0 }
                Restart -> update Reset { model | level = 1 }""",
        """
        -- ...
            case msg of
                Reset -> reset model
                Restart -> reset { model | level = 1 }

        reset model =
            { model | score = 0 }""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    for (Use use : module.usesOf(Symbol.of(module.module(), Symbol.Kind.VALUE, "update"))) {
      if (use.owner().name().text().equals("update")) {
        findings
            .add(module, use, "`update` calls itself")
            .details(
                "A change to how the other message is handled will change this one too.",
                "Move what they share to a function, and call that for both messages.");
      }
    }
  }
}
