package dev.elmfix.rules.ports;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.lint.TypedRule;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import java.util.List;

/** Reports ports that carry anything but a JSON value. */
final class UnsafePorts implements TypedRule {
  private static final Option CHECK =
      Option.choice("check", "Which ports must carry a JSON value.", "any", "onlyIncomingPorts");

  private final Option.Values options;

  UnsafePorts(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(CHECK);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnsafePorts(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnsafePorts",
        "Finds ports that carry anything but a JSON `Value`.",
        """
        When JavaScript sends data of another shape than the port's type, it gets an exception and Elm \
        never hears of it. Data that goes out changes its shape whenever the Elm type does. An alias of \
        `Value` is fine.""",
        "",
        """
        port module Ports exposing (scores)

        port scores : (Int -> msg) -> Sub msg""",
        """
        port module Ports exposing (scores)
        import Json.Decode

        port scores : (Json.Decode.Value -> msg) -> Sub msg""");
  }

  @Override
  public void check(TypedModule module, Findings findings) {
    for (Declaration declaration : module.resolved().syntax().declarations()) {
      if (declaration instanceof Declaration.Port port) {
        List<Type> steps = module.resolve(port.type()).steps();
        boolean isIncoming = steps.get(steps.size() - 1).is(CoreTypes.SUB);
        Type data = isIncoming ? steps.get(0).steps().get(0) : steps.get(0);
        if (steps.size() == 2
            && (isIncoming || options.choice(CHECK).equals("any"))
            && !mayBeJson(data)) {
          findings
              .add(
                  module.resolved(),
                  port.name(),
                  "Port `%s` %s `%s`, which is not a JSON `Value`"
                      .formatted(
                          port.name().text(),
                          isIncoming ? "receives" : "sends",
                          Words.clip(module.print(data), 60)))
              .subject(port.name().text())
              .details(
                  isIncoming
                      ? "Data of another shape throws an exception in JavaScript. Take a `Json.Decode.Value`, and decode it."
                      : "A change to the Elm type silently changes what JavaScript gets. Send a `Json.Encode.Value`.");
        }
      }
    }
  }

  private static boolean mayBeJson(Type data) {
    return data.isUnknown()
        || (data.expanded() instanceof Type.Named named
            && named.symbol().qualifiedName().equals("Json.Encode.Value"));
  }
}
