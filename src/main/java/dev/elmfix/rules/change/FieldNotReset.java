package dev.elmfix.rules.change;

import dev.elmfix.lint.ChangeRule;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.rules.change.growth.DeclarationHistory;
import dev.elmfix.rules.change.growth.Definition;
import dev.elmfix.rules.change.growth.GrownType;
import dev.elmfix.rules.change.growth.QuestionTemplate;
import dev.elmfix.rules.change.records.GrownRecord;
import dev.elmfix.rules.change.records.OldValues;
import dev.elmfix.rules.change.records.RecordUpdate;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Identifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Asks about a new field that is missing where a record update sets all the others. */
final class FieldNotReset implements ChangeRule {
  /** Setting the only field of a record is no sign of meaning to set them all. */
  private static final int LEAST_FIELDS = 2;

  private static final QuestionTemplate QUESTION =
      new QuestionTemplate(
          "The new field {new} is not set in {where}",
          "Until now a record update in {where} set every field of {type}. An update keeps the"
              + " fields that it does not name, so {new} keeps its old value there.",
          "Should it be set there too? If it is meant to stay as it is, there is nothing to do.");

  @Override
  public Description description() {
    return new Description(
        "Change.FieldNotReset",
        "A new field that is missing from a record update that set all the others.",
        "A function that resets a record by updating it still compiles when the record grows, and"
            + " the new field then outlives the reset. The alias, extensible or not, must have had"
            + " at least two fields. An update of another record with the same fields is left"
            + " alone, as is one of a constant, one that computes from the values that it replaces,"
            + " or one whose branch sets the field another way. A"
            + " renamed field is not a new one.",
        "",
        """
        type alias Form r =
            { r
                | name : String
                , email : String
                , phone : String -- new
            }

        emptyForm : Form r -> Form r
        emptyForm model =
            { model | name = "", email = "" }""",
        """
        -- ...
        emptyForm model =
            { model | name = "", email = "", phone = "" }""");
  }

  @Override
  public void check(Change change, Findings findings) {
    DeclarationHistory history = new DeclarationHistory(change);
    List<GrownType> grown = GrownType.of(history, Declaration.Alias.class);
    Map<String, List<RecordUpdate>> byField = grown.isEmpty() ? Map.of() : byField(history.head);

    for (GrownType growth : grown) {
      GrownRecord record = new GrownRecord(growth, history.base, history.head);
      List<RecordUpdate> resets = resets(record, byField, history);
      for (Identifier added : growth.added()) {
        List<Finding.Related> places = new ArrayList<>();
        for (RecordUpdate reset : resets) {
          if (record.fields.contains(added.text())
              && !reset.isJoinedBySetterOf(added.text(), history.head)) {
            places.add(reset.owner().at(reset.expression().base().span()));
          }
        }
        QUESTION.ask(growth, added, places, findings);
      }
    }
  }

  private static Map<String, List<RecordUpdate>> byField(Codebase head) {
    Map<String, List<RecordUpdate>> updates = new HashMap<>();
    for (ResolvedModule module : head.editableModules()) {
      for (Declaration declaration : module.syntax().declarations()) {
        for (RecordUpdate update : RecordUpdate.in(new Definition(module, declaration))) {
          update
              .fields()
              .forEach(
                  field -> updates.computeIfAbsent(field, key -> new ArrayList<>()).add(update));
        }
      }
    }
    return updates;
  }

  /** The updates that set all the old fields, in functions that did so before. */
  private static List<RecordUpdate> resets(
      GrownRecord record, Map<String, List<RecordUpdate>> byField, DeclarationHistory history) {
    if (record.keptFields.size() < LEAST_FIELDS) {
      return List.of();
    }
    List<RecordUpdate> withRarestField =
        record.keptFields.stream()
            .map(field -> byField.getOrDefault(field, List.of()))
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
    return withRarestField.stream()
        .filter(update -> update.fields().containsAll(record.keptFields))
        .filter(update -> update.owner().isMaintained(history.head) && record.isTargetOf(update))
        .filter(update -> !OldValues.areReadBy(update))
        .filter(
            update ->
                history.earlier(update.owner()).stream()
                    .flatMap(old -> RecordUpdate.in(old).stream())
                    .anyMatch(old -> old.fields().containsAll(record.fieldsBefore)))
        .toList();
  }
}
