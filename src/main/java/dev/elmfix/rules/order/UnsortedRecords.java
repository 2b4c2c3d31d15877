package dev.elmfix.rules.order;

import dev.elmfix.edit.Reordering;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.lint.TypedRule;
import dev.elmfix.rules.order.sorting.FieldOrders;
import dev.elmfix.rules.order.sorting.Order;
import dev.elmfix.rules.order.sorting.WrittenRecord;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Words;
import dev.elmfix.types.TypedModule;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Reports records whose fields are not in the order of their type's declaration. */
final class UnsortedRecords implements TypedRule {
  private static final Option SKIP_UNKNOWN =
      Option.flag("doNotSortUnknownRecords", "Leave records that match no alias alone.");
  private static final Option REPORT_UNKNOWN =
      Option.flag("reportUnknownRecordsWithoutFix", "Report every such record.");
  private static final Option SKIP_UNCLEAR =
      Option.flag(
          "doNotSortAmbiguousRecords",
          "Leave records alone that match aliases with different orders.");
  private static final Option REPORT_UNCLEAR =
      Option.flag("reportAmbiguousRecordsWithoutFix", "Report every record that does.");

  private final Option.Values options;

  UnsortedRecords(Option.Values options) {
    this.options = options;
  }

  @Override
  public List<Option> options() {
    return List.of(
        SKIP_UNKNOWN,
        REPORT_UNKNOWN,
        SKIP_UNCLEAR,
        REPORT_UNCLEAR,
        FieldOrders.GENERIC_LAST,
        FieldOrders.INNER_UNKNOWN,
        FieldOrders.INNER_ANYWHERE,
        FieldOrders.VARIANTS_ANYWHERE,
        FieldOrders.CHECK_TYPES);
  }

  @Override
  public Rule with(Option.Values values) {
    return new UnsortedRecords(values);
  }

  @Override
  public Description description() {
    return new Description(
        "NoUnsortedRecords",
        "Finds records, updates, patterns and annotations whose fields are not in the order of their type.",
        """
        With one order, a field is found where it is expected. It comes from the record's alias or \
        constructor, or else from an alias with the same fields. Without one, or with several that \
        disagree, the order is alphabetical. A type's own declaration is never sorted, since that would \
        change the arguments of an alias's constructor.""",
        "Sorts the fields, each with its comments.",
        """
        type alias Size = { width : Int, height : Int }

        icon = { height = 16, width = 24 }""",
        """
        type alias Size = { width : Int, height : Int }

        icon = { width = 24, height = 16 }""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(TypedModule module, Findings findings) {
    FieldOrders declarations = new FieldOrders(module, options);
    for (WrittenRecord record : WrittenRecord.in(module)) {
      Set<List<String>> orders = declarations.of(record);
      if (orders.size() == 1) {
        require(
            module.resolved(),
            record,
            orders.iterator().next(),
            "Its type has them in this order: ",
            findings);
      } else if (declarations.isKnown(record) && !declarations.followsInnerRecord(record)) {
        checkWithoutOrder(module.resolved(), record, orders.isEmpty(), findings);
      }
    }
  }

  private void checkWithoutOrder(
      ResolvedModule module, WrittenRecord record, boolean isUnknown, Findings findings) {
    if (options.flag(isUnknown ? REPORT_UNKNOWN : REPORT_UNCLEAR)) {
      findings
          .add(
              module,
              record.fields().get(0),
              isUnknown
                  ? "This record matches no type alias"
                  : "This record matches aliases with different orders")
          .details(
              "So its fields have no order to follow.",
              isUnknown
                  ? "Give its type an alias."
                  : "Add an annotation, or give the aliases one order.");
    } else if (!options.flag(isUnknown ? SKIP_UNKNOWN : SKIP_UNCLEAR)) {
      require(
          module,
          record,
          record.names().stream().sorted().toList(),
          "No single alias gives them an order, so it is alphabetical: ",
          findings);
    }
  }

  private static void require(
      ResolvedModule module,
      WrittenRecord record,
      List<String> wanted,
      String reason,
      Findings findings) {
    Order order =
        Order.of(
            record.names().size(),
            Comparator.comparing(index -> wanted.indexOf(record.names().get(index))));
    order
        .firstMisplaced()
        .ifPresent(
            at ->
                findings
                    .add(
                        module,
                        record.fields().get(at),
                        "The fields of this record are out of order")
                    .details(reason + Words.names(wanted, 30) + ".")
                    .fix(
                        Fix.of(
                            Reordering.ofFields(
                                module,
                                record.node(),
                                record.base(),
                                record.fields(),
                                order.positions()))));
  }
}
