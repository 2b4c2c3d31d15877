package dev.elmfix.rules.unused.constructors;

import static java.util.Objects.requireNonNull;

import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.NodeMap;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Where the value of each local of a module comes from. */
final class Origins {
  private static final Function<ResolvedModule, Origins> KEY = Origins::new;

  private final NodeMap<Origin> byBinder = new NodeMap<>();

  /**
   * What a local is, or is part of.
   *
   * @param sources types and expressions that hold the value; none if that is not known
   * @param slot the innermost constructor argument that it was taken from
   * @param isField whether a record pattern binds it, so that it has the field's name
   * @param isWhole whether it is all of its slot, or else of its one source
   */
  record Origin(
      List<? extends Node> sources, Optional<Slot> slot, boolean isField, boolean isWhole) {}

  /** One argument of a constructor. */
  record Slot(Name constructor, int index) {}

  private Origins(ResolvedModule module) {
    SyntaxIndex syntax = SyntaxIndex.of(module);
    for (Declaration.Value function : syntax.functions()) {
      List<TypeExpr> steps = function.annotatedSteps();
      Node result = steps.isEmpty() ? function.body() : steps.get(steps.size() - 1);
      byBinder.put(
          function.name(),
          new Origin(List.of(result), Optional.empty(), false, function.parameters().isEmpty()));
      for (int index = 0; index < function.parameters().size(); index++) {
        bind(
            function.parameters().get(index),
            index + 1 < steps.size()
                ? List.of(steps.get(index))
                : arguments(module, function, index),
            Optional.empty(),
            index + 1 < steps.size());
      }
    }
    for (Expr.Case match : syntax.cases()) {
      for (Expr.Branch branch : match.branches()) {
        bind(branch.pattern(), List.of(match.subject()), Optional.empty(), true);
      }
    }
    for (LetDefinition.Destructuring parts : syntax.destructurings()) {
      bind(parts.pattern(), List.of(parts.body()), Optional.empty(), true);
    }
    for (Expr.Lambda lambda : syntax.lambdas()) {
      lambda.parameters().forEach(pattern -> bind(pattern, List.of(), Optional.empty(), false));
    }
    CallSites.of(module).all().forEach(this::bindLambdas);
  }

  static Origin of(ResolvedModule module, Local local) {
    return requireNonNull(module.cached(KEY).byBinder.get(local.name()));
  }

  /**
   * What the calls of a {@code let} function give for a parameter; nothing if some use does not
   * show it.
   */
  private static List<Expr> arguments(
      ResolvedModule module, Declaration.Value function, int index) {
    List<Expr> values = new ArrayList<>();
    for (Name mention :
        module.isTopLevel(function)
            ? List.<Name>of()
            : module.localBoundBy(function.name()).uses()) {
      List<CallSites.Argument> given = CallSites.of(module).argumentsOf(mention);
      if (index >= given.size()) {
        return List.of();
      }
      values.add(given.get(index).value());
    }
    return values;
  }

  /** A lambda in a call, as in {@code List.map}, gets its values from the arguments after it. */
  private void bindLambdas(List<CallSites.Argument> arguments) {
    for (int index = 0; index + 1 < arguments.size(); index++) {
      if (arguments.get(index).value().bare() instanceof Expr.Lambda lambda) {
        List<Expr> later =
            arguments.subList(index + 1, arguments.size()).stream()
                .map(CallSites.Argument::value)
                .toList();
        lambda.parameters().forEach(pattern -> bind(pattern, later, Optional.empty(), false));
      }
    }
  }

  private void bind(
      Pattern pattern, List<? extends Node> sources, Optional<Slot> slot, boolean isWhole) {
    boolean isField = pattern instanceof Pattern.RecordOf;
    List<Identifier> names =
        pattern instanceof Pattern.As as
            ? List.of(as.name())
            : pattern.children().isEmpty() ? pattern.bindings() : List.of();
    for (Identifier name : names) {
      byBinder.put(name, new Origin(sources, slot, isField, isWhole && !isField));
    }
    List<Pattern> children = pattern.children();
    for (int index = 0; index < children.size(); index++) {
      // `Just` and `Ok` say nothing about what they hold, so the slot around them stays.
      boolean narrows =
          pattern instanceof Pattern.Constructor constructor
              && !List.of("Just", "Ok", "Err").contains(constructor.name().text());
      bind(
          children.get(index),
          sources,
          narrows ? Optional.of(new Slot(((Pattern.Constructor) pattern).name(), index)) : slot,
          narrows
              || (isWhole
                  && (pattern instanceof Pattern.As || pattern instanceof Pattern.Parenthesized)));
    }
  }
}
