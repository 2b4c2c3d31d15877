package dev.elmfix.rules.unused.fields;

import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ProjectGroups;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.BrokenText;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which record fields of a codebase are written and never read. */
public final class FieldUsage {
  private final Map<ResolvedModule, FieldFacts> facts = new LinkedHashMap<>();
  private final Slots slots = new Slots();
  private final Set<String> readFromAny = new HashSet<>();

  /**
   * A field that nothing reads.
   *
   * @param declarations where aliases and variants declare it: records of one shape are one type
   * @param isFromOutside whether a decoder, flags or a port make its record
   */
  public record Unread(List<Declared> declarations, boolean isFromOutside, Optional<Fix> removal) {}

  /** A field in the declaration of a type. */
  public record Declared(ResolvedModule module, Declaration type, TypeExpr.Field field) {}

  /** One site of a field, with its module and the field's position there. */
  record Occurrence(ResolvedModule module, FieldFacts.Site site, int index) {}

  private FieldUsage() {}

  public static List<Unread> unreadIn(Codebase codebase, boolean withOutside) {
    Types types = Types.of(codebase);
    var unused = Parallel.map(codebase.modules(), module -> FieldSurvey.of(types.module(module)));
    List<Unread> unread = new ArrayList<>();
    // Records are told apart by their shape, but no value passes between unrelated projects.
    for (List<ElmModule> group : ProjectGroups.modulesOf(codebase.workspace())) {
      FieldUsage usage = new FieldUsage();
      for (ElmModule module : group) {
        codebase
            .module(module.path())
            .ifPresent(parsed -> usage.facts.put(parsed, FieldSurvey.of(types.module(parsed))));
        for (BrokenText broken : module.brokenTexts()) {
          broken.mentions().forEach(word -> usage.readFromAny.add(word.text()));
        }
      }
      Set<RecordShape> readWhole = new WholeReads(codebase).find(usage.facts);
      usage.connect(readWhole);
      usage.markReads(readWhole);
      unread.addAll(usage.unread(withOutside));
    }
    return unread;
  }

  private void connect(Set<RecordShape> readWhole) {
    readWhole.forEach(slots::add);
    for (FieldFacts module : facts.values()) {
      module.sites.forEach(site -> slots.add(site.shape()));
      module.reads.forEach(read -> slots.add(read.shape()));
      module.fromOutside.forEach(slots::add);
      module.links.forEach(link -> slots.link(link.part(), link.whole()));
    }
  }

  private void markReads(Set<RecordShape> readWhole) {
    readWhole.forEach(shape -> shape.fields.forEach(name -> slots.of(shape, name).isRead = true));
    Set<List<String>> namesReadWhole = new HashSet<>();
    readWhole.forEach(shape -> namesReadWhole.add(shape.fields));
    for (FieldFacts module : facts.values()) {
      // A function that compares `{ r | x : Int }` is generic in `r`, which is the other fields.
      for (FieldFacts.Link link : module.links) {
        List<String> rest = new ArrayList<>(link.whole().fields);
        rest.removeAll(link.part().fields);
        if (namesReadWhole.contains(rest)) {
          rest.forEach(name -> slots.of(link.whole(), name).isRead = true);
        }
      }
      readFromAny.addAll(module.readFromAny);
      for (FieldFacts.Read read : module.reads) {
        Slots.Slot slot = slots.of(read.shape(), read.field());
        slot.isRead |= read.feeds().isEmpty();
        for (RecordShape fed : read.feeds()) {
          slot.isRead |= !slots.of(fed, read.field()).equals(slot);
        }
      }
      for (RecordShape shape : module.fromOutside) {
        shape.fields.forEach(name -> slots.of(shape, name).isFromOutside = true);
      }
    }
  }

  private List<Unread> unread(boolean withOutside) {
    Map<Slots.Slot, FieldRemoval> removals = new LinkedHashMap<>();
    facts.forEach(
        (module, found) -> {
          for (FieldFacts.Site site : found.sites) {
            for (int index = 0; index < site.fields().size(); index++) {
              String name = site.fields().get(index);
              Slots.Slot slot = slots.of(site.shape(), name);
              if (!slot.isRead
                  && !readFromAny.contains(name)
                  && (withOutside || !slot.isFromOutside)) {
                removals
                    .computeIfAbsent(slot, key -> new FieldRemoval(key.isFromOutside))
                    .add(new Occurrence(module, site, index));
              }
            }
          }
        });
    facts.forEach(
        (module, found) -> {
          for (FieldFacts.Read read : found.reads) {
            FieldRemoval removal =
                read.through().isEmpty()
                    ? null
                    : removals.get(slots.of(read.shape(), read.field()));
            if (removal != null) {
              removal.addFeeders(module, read.through());
            }
          }
        });
    List<Unread> unread = new ArrayList<>();
    removals.forEach(
        (slot, removal) -> {
          // A record that nothing makes is a phantom type, or is unused as a whole.
          if (!removal.declarations().isEmpty() && (slot.isFromOutside || removal.hasWrite())) {
            unread.add(new Unread(removal.declarations(), slot.isFromOutside, removal.fix()));
          }
        });
    return unread;
  }
}
