package dev.elmfix.rules.architecture;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ModuleRule;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Import;
import java.util.List;

/** Reports a module that uses another's {@code update} but not its {@code subscriptions}. */
final class MissingSubscriptionsCall implements ModuleRule {
  @Override
  public Description description() {
    return new Description(
        "NoMissingSubscriptionsCall",
        "Finds a module that calls another's `update`, but never its `subscriptions`.",
        "The other module then never gets the messages that it subscribes to, and the compiler cannot tell. Tests are left alone.",
        "",
        """
        module Page exposing (update)
        import Clock

        update = Clock.update

        module Clock exposing (subscriptions, update)
        import Time

        update now _ = now
        subscriptions _ = Time.every 1000 identity""",
        """
        module Page exposing (subscriptions, update)
        import Clock

        update = Clock.update
        subscriptions = Clock.subscriptions""");
  }

  @Override
  public void check(ResolvedModule module, Findings findings) {
    if (module.module().isTest()) {
      return;
    }
    for (Import line : module.syntax().imports()) {
      for (ModuleInterface other : module.targetsOf(line)) {
        Symbol update = new Symbol(Symbol.Kind.VALUE, other.home(), other.name(), "update");
        List<Use> updates = module.usesOf(update);
        if (update.isOwn()
            && !updates.isEmpty()
            && other.values().contains("subscriptions")
            && module.usesOf(update.sibling(Symbol.Kind.VALUE, "subscriptions")).isEmpty()) {
          findings
              .add(
                  module,
                  updates.get(0),
                  "`%s.update` is used here, but `%1$s.subscriptions` is not"
                      .formatted(other.name()))
              .details(
                  "`" + other.name() + "` will not get the messages that it subscribes to.",
                  "Add its subscriptions to those of this module.");
        }
      }
    }
  }
}
