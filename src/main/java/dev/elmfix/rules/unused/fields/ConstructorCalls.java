package dev.elmfix.rules.unused.fields;

import dev.elmfix.edit.Edit;
import dev.elmfix.edit.Edits;
import dev.elmfix.edit.Names;
import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.evaluation.Application;
import dev.elmfix.syntax.Expr;
import java.util.List;
import java.util.Set;

/** Takes an argument away from a record alias's constructor, wherever that argument is supplied. */
final class ConstructorCalls {
  /** Each of these gives the constructor at the head of a pipeline one argument. */
  private static final Set<String> STEPS =
      Set.of(
          "required",
          "requiredAt",
          "optional",
          "optionalAt",
          "hardcoded",
          "custom",
          "andMap",
          "with");

  /** A lambda with more parameters than this would be worse than the unused field. */
  private static final int MAX_PARAMETERS = 4;

  private ConstructorCalls() {}

  /**
   * The edits; none if it cannot be done.
   *
   * @param dropsDecoder whether the decoder that supplies the argument may go too
   */
  static List<Edit> dropArgument(
      ResolvedModule module,
      Expr.Constructor constructor,
      List<String> fields,
      int index,
      boolean dropsDecoder) {
    List<CallSites.Argument> given = CallSites.of(module).argumentsOf(constructor.name());
    if (index < given.size()) {
      return List.of(Edits.removeArgument(module, given.get(index)));
    } else if (!given.isEmpty()) {
      return List.of();
    }
    if (dropsDecoder
        && Parents.of(module, constructor) instanceof Expr.Call call
        && call.function() instanceof Expr.Variable function
        && call.arguments().get(0).span().equals(constructor.span())) {
      List<Edit> edits =
          function.name().text().equals("succeed")
              ? dropStep(module, call, index)
              : dropFromMap(module, function, fields.size(), index);
      if (!edits.isEmpty()) {
        return edits;
      }
    }
    return index < MAX_PARAMETERS ? ignoring(module, constructor, fields, index) : List.of();
  }

  /** From {@code map3 User a b c} to {@code map2 User a c}. */
  private static List<Edit> dropFromMap(
      ResolvedModule module, Expr.Variable function, int count, int index) {
    Symbol map = module.symbol(function).orElse(null);
    List<CallSites.Argument> given = CallSites.of(module).argumentsOf(function.name());
    if (map == null
        || map.isOwn()
        || count < 2
        || given.size() != count + 1
        || !map.name().equals("map" + count)) {
      return List.of();
    }
    return Edits.replaceByName(
            module, function, map.module(), count == 2 ? "map" : "map" + (count - 1))
        .map(renaming -> List.of(renaming, Edits.removeArgument(module, given.get(index + 1))))
        .orElse(List.of());
  }

  /** From {@code succeed User |> required a |> required b} to the same without one step. */
  private static List<Edit> dropStep(ResolvedModule module, Expr start, int index) {
    Expr pipeline = start;
    for (int step = 0; step <= index; step++) {
      if (!(Parents.of(module, pipeline) instanceof Expr.Binary pipe
          && pipe.operator().text().equals("|>")
          && Application.of(pipe.right()).head() instanceof Expr.Variable function
          && STEPS.contains(function.name().text()))) {
        return List.of();
      }
      pipeline = pipe;
    }
    return List.of(Edits.removeAfter(module, ((Expr.Binary) pipeline).left(), pipeline));
  }

  /** From {@code User} to {@code (\id _ -> User id)}. */
  private static List<Edit> ignoring(
      ResolvedModule module, Expr.Constructor constructor, List<String> fields, int index) {
    Names names = new Names(module, constructor.span());
    StringBuilder kept = new StringBuilder();
    fields.subList(0, index).forEach(field -> kept.append(' ').append(names.newVariable(field)));
    String lambda =
        "(\\" + (kept + " _").strip() + " -> " + constructor.name().written() + kept + ")";
    return List.of(Edits.replace(module, constructor, lambda));
  }
}
