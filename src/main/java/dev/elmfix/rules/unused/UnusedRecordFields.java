package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.lint.Rule;
import dev.elmfix.rules.unused.fields.FieldChange;
import dev.elmfix.rules.unused.fields.FieldUsage;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.types.errors.Retyping;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reports record fields that are written and never read. */
final class UnusedRecordFields implements ProjectRule {
  private static final Option SKIP_OUTSIDE =
      new Option(
          "skipOutsideRecords",
          Option.Type.FLAG,
          "Leave alone records that come from a decoder, flags or a port. `recommended` turns this on.");

  private final boolean skipsOutside;

  UnusedRecordFields(boolean skipsOutside) {
    this.skipsOutside = skipsOutside;
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnused.RecordFields",
        "Finds record fields that are written and never read.",
        """
        Such a field is computed and kept up to date for nothing. One that only feeds its own next \
        value counts too. Reads are followed by type, through extensible records, generic functions \
        and containers. A record is read whole if it may reach `==`, `Debug`, an outgoing port, a \
        package's API, a framework or code whose type is unknown, and a package's function reads \
        the fields that it names.""",
        """
        Removes the field from types, literals, updates and constructor calls. Unsafe for a record \
        that comes from a decoder, flags or a port, since other input would then be accepted.""",
        """
        type alias Model = { count : Int, ticks : Int }

        step : Model -> Model
        step model = { model | count = model.count + 1, ticks = model.ticks + 1 }

        main = (step { count = 0, ticks = 0 }).count
        """,
        """
        type alias Model = { count : Int }

        step : Model -> Model
        step model = { model | count = model.count + 1 }

        main = (step { count = 0 }).count
        """);
  }

  @Override
  public Topic topic() {
    return Topic.UNUSED_FIELDS;
  }

  @Override
  public Rule asRecommended() {
    return new UnusedRecordFields(true);
  }

  @Override
  public List<Option> options() {
    return List.of(SKIP_OUTSIDE);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnusedRecordFields(values.flag(SKIP_OUTSIDE));
  }

  @Override
  public boolean isSameAfter(Supplier<Optional<Retyping>> edits) {
    return edits.get().filter(FieldChange::isNone).isPresent();
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    for (FieldUsage.Unread unread : FieldUsage.unreadIn(codebase, !skipsOutside)) {
      for (FieldUsage.Declared declared : unread.declarations()) {
        String name = declared.field().name().text();
        findings
            .add(
                declared.module(),
                declared.field().name(),
                "The field `" + name + "` of `" + declared.type().name().text() + "` is never read")
            .subject(name)
            .details(
                unread.isFromOutside()
                    ? "It comes from outside, and input without it is refused, though nothing needs it."
                    : "It is given a value, but nothing depends on that value.",
                "Use it, or remove it with the code that computes it.")
            .fix(unread.removal());
      }
    }
  }
}
