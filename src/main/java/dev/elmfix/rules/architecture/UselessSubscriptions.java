package dev.elmfix.rules.architecture;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.Names;
import dev.elmfix.edit.TopLevelEdits;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.semantic.evaluation.Application;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports a {@code subscriptions} that never subscribes. */
final class UselessSubscriptions implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoUselessSubscriptions",
        "Finds a `subscriptions` function that always gives `Sub.none`.",
        "Each caller must wire it up, and readers expect it to do something.",
        "Removes it and writes `\\_ -> Sub.none`, if it is not exposed and is only used as a record's field.",
        """
        main =
            Platform.worker { init = init, update = update, subscriptions = subscriptions }

        init () = ( (), Cmd.none )
        update _ = init
        subscriptions _ = Sub.none""",
        """
        main =
            Platform.worker { init = init, update = update, subscriptions = \\_ -> Sub.none }

        init () = ( (), Cmd.none )
        update _ = init""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    if (module.declaration("subscriptions").orElse(null) instanceof Declaration.Value value
        && isNone(module, value.body())) {
      findings
          .add(module, value.name(), "`subscriptions` never subscribes to anything")
          .details(
              "Its callers have to pass it on for nothing.",
              "Remove it until it is needed. A program can have `subscriptions = \\_ -> Sub.none`.")
          .fix(inline(module, value));
    }
  }

  private static boolean isNone(ResolvedModule module, Expr expr) {
    Application call = Application.of(expr);
    Symbol function = module.symbol(call.head()).orElse(null);
    if (function == null) {
      return expr.bare() instanceof Expr.Lambda lambda && isNone(module, lambda.body());
    } else if (call.arguments().size() != 1) {
      return function.isCore("Platform.Sub", "none");
    }
    Expr argument = call.arguments().get(0).bare();
    return function.isCore("Basics", "always")
        ? isNone(module, argument)
        : function.isCore("Platform.Sub", "batch")
            && argument instanceof Expr.ListOf list
            && list.items().isEmpty();
  }

  private static Optional<Fix> inline(ResolvedModule module, Declaration.Value value) {
    List<Use> uses = module.usesOf(Symbol.of(module.module(), value));
    if (uses.isEmpty() || module.module().exposed().values().contains(value.name().text())) {
      return Optional.empty();
    }
    boolean takesOne =
        value.parameters().size() == 1 && !(value.body().bare() instanceof Expr.Lambda);
    List<Edit> edits =
        new ArrayList<>(TopLevelEdits.removeDeclarations(module, List.of(value)).orElseThrow());
    for (Use use : uses) {
      Optional<String> none = new Names(module, use.span()).find("Platform.Sub", "none");
      if (none.isEmpty()
          || !takesOne
          || !(Parents.ofMention(module, use.name()) instanceof Expr.RecordOf)) {
        return Optional.empty();
      }
      edits.add(Edits.replace(module, use, "\\_ -> " + none.get()));
    }
    return Optional.of(Fix.of(edits));
  }
}
