package dev.elmfix.rules.unused.fields;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.LetEdits;
import dev.elmfix.lint.Fix;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Takes one field out of every type, literal, update and constructor call that names it. */
final class FieldRemoval {
  private final boolean isFromOutside;
  private final List<FieldUsage.Occurrence> occurrences = new ArrayList<>();
  private final Map<ResolvedModule, List<FieldFacts.LetValue>> feeders = new HashMap<>();

  FieldRemoval(boolean isFromOutside) {
    this.isFromOutside = isFromOutside;
  }

  void add(FieldUsage.Occurrence occurrence) {
    occurrences.add(occurrence);
  }

  /** Adds definitions that read the field only to work out its next value. */
  void addFeeders(ResolvedModule module, List<FieldFacts.LetValue> definitions) {
    feeders.computeIfAbsent(module, key -> new ArrayList<>()).addAll(definitions);
  }

  boolean hasWrite() {
    return occurrences.stream().anyMatch(one -> one.site().node() instanceof Expr);
  }

  List<FieldUsage.Declared> declarations() {
    List<FieldUsage.Declared> declarations = new ArrayList<>();
    for (FieldUsage.Occurrence one : occurrences) {
      Declaration owner = ownerOf(one);
      if (one.site().node() instanceof TypeExpr.RecordOf record
          && (owner instanceof Declaration.Alias || owner instanceof Declaration.CustomType)) {
        declarations.add(
            new FieldUsage.Declared(one.module(), owner, record.fields().get(one.index())));
      }
    }
    return declarations;
  }

  Optional<Fix> fix() {
    Map<ResolvedModule, List<Edit>> edits = new LinkedHashMap<>();
    for (FieldUsage.Occurrence occurrence : occurrences) {
      List<Edit> removal = removal(occurrence);
      if (removal.isEmpty()) {
        return Optional.empty();
      }
      edits.computeIfAbsent(occurrence.module(), key -> new ArrayList<>()).addAll(removal);
    }
    List<Edit> all = new ArrayList<>();
    edits.forEach(
        (module, own) -> {
          own.addAll(feederRemovals(module));
          all.addAll(Edits.outermost(own));
        });
    Fix fix = Fix.of(all);
    return Optional.of(
        isFromOutside
            ? fix.unsafe(
                "The record comes from outside, and input without this field would then be accepted.")
            : fix);
  }

  private List<Edit> feederRemovals(ResolvedModule module) {
    Map<Integer, List<FieldFacts.LetValue>> byLet = new TreeMap<>();
    for (FieldFacts.LetValue feeder : feeders.getOrDefault(module, List.of())) {
      byLet.computeIfAbsent(feeder.let().span().start(), key -> new ArrayList<>()).add(feeder);
    }
    List<Edit> edits = new ArrayList<>();
    for (List<FieldFacts.LetValue> group : byLet.values()) {
      List<Integer> indices =
          group.stream().map(FieldFacts.LetValue::index).distinct().sorted().toList();
      Expr.Let let = group.get(0).let();
      // The body has edits of its own, so it must stay where it is.
      edits.addAll(
          indices.size() < let.definitions().size()
              ? LetEdits.remove(module, let, indices)
              : List.of(Edits.removeBefore(module, let, let.body())));
    }
    return edits;
  }

  /** The edits for one place; none if it cannot be done. */
  private List<Edit> removal(FieldUsage.Occurrence occurrence) {
    ResolvedModule module = occurrence.module();
    Node node = occurrence.site().node();
    int index = occurrence.index();
    if (node instanceof Expr.Constructor constructor) {
      return ConstructorCalls.dropArgument(
          module, constructor, occurrence.site().fields(), index, isFromOutside);
    } else if (node instanceof TypeExpr.RecordOf record && orphansParameter(occurrence, record)) {
      return List.of();
    }
    List<? extends Node> fields =
        node instanceof TypeExpr.RecordOf record ? record.fields() : Feeding.fieldsOf(node);
    if (fields.size() > 1) {
      return List.of(Edits.removeItem(module, fields, index));
    } else if (node instanceof Expr.Update update) {
      return List.of(Edits.replaceByPart(module, update, update.base()));
    }
    return List.of(
        node instanceof TypeExpr.RecordOf record && record.base().isPresent()
            ? Edits.replaceByPart(module, record, record.base().get())
            : Edits.replace(module, node, "{}"));
  }

  /** An alias must use all its parameters. */
  private static boolean orphansParameter(FieldUsage.Occurrence one, TypeExpr.RecordOf record) {
    if (!(ownerOf(one) instanceof Declaration.Alias alias)) {
      return false;
    }
    TypeExpr.Field field = record.fields().get(one.index());
    Set<String> stillUsed = new HashSet<>();
    alias
        .type()
        .walk(
            part -> {
              if (field.span().contains(part.span())) {
                return;
              } else if (part instanceof TypeExpr.Variable variable) {
                stillUsed.add(variable.name().text());
              } else if (part instanceof TypeExpr.RecordOf inner) {
                inner.base().ifPresent(base -> stillUsed.add(base.text()));
              }
            });
    return stillUsed.size() < alias.parameters().size();
  }

  private static Declaration ownerOf(FieldUsage.Occurrence one) {
    return one.module().syntax().declarationAt(one.site().node().span().start()).orElseThrow();
  }
}
