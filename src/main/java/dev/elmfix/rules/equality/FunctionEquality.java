package dev.elmfix.rules.equality;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.rules.equality.operands.HeldFunctions;
import dev.elmfix.semantic.CallSites;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.types.InspectedTypes;
import dev.elmfix.types.Inspector;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypedModule;
import dev.elmfix.types.Types;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports comparisons of values that hold a function. */
final class FunctionEquality implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "NoFunctionEquality",
        "Finds `==`, `/=`, `List.member` and generic helpers that use them, at a type that holds a function.",
        "It compiles, and crashes when it meets two functions that are not the very same. A function may be in a record, a"
            + " collection, a variant, or a package's type such as `Decoder`, `Html` or `Cmd`. Comparing with a value that"
            + " plainly holds none, such as `Nothing` or `Selected id`, is fine.",
        "",
        """
        type alias Button =
            { label : String, onPress : Int -> Int }

        hasChanged : Button -> Button -> Bool
        hasChanged old new =
            old /= new""",
        """
        -- ...
        hasChanged old new =
            old.label /= new.label""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    HeldFunctions functions = new HeldFunctions(codebase);
    Set<Name> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    for (InspectedTypes.Site site : InspectedTypes.of(codebase).sites(Inspector.EQUALITY)) {
      ResolvedModule module = site.module();
      Optional<Type> held =
          site.isCertain() ? functions.inType(module, site.type()) : Optional.empty();
      if (held.isEmpty() || !reported.add(site.use())) {
        continue;
      }
      Optional<Expr.Binary> infix =
          SyntaxIndex.of(module).equalities().stream()
              .filter(equality -> equality.operator().equals(site.use()))
              .findFirst();
      List<Expr> operands =
          infix.isPresent()
              ? List.of(infix.get().left(), infix.get().right())
              : CallSites.of(module).argumentsOf(site.use()).stream()
                  .map(CallSites.Argument::value)
                  .toList();
      if (operands.stream().noneMatch(operand -> functions.isRuledOutBy(module, operand))) {
        report(
            Types.of(codebase).module(module),
            infix.isPresent() ? infix.get() : site.use(),
            site,
            held.get(),
            findings);
      }
    }
  }

  private static void report(
      TypedModule module, Node place, InspectedTypes.Site site, Type held, Findings findings) {
    String what =
        held instanceof Type.Arrow ? "the function `%s`" : "`%s`, which has functions inside";
    findings
        .add(
            module.resolved(),
            place,
            "`" + site.use().written() + "` compares functions here, which crashes")
        .subject(site.use().text())
        .details(
            (held.equals(site.type().expanded())
                    ? "It compares "
                    : "It compares `" + shown(module, site.type()) + "`, and that holds ")
                + what.formatted(shown(module, held))
                + ". Elm throws an error when it meets two functions that are not the very same.",
            "Compare only the parts that are data, or keep the function out of this value.");
  }

  private static String shown(TypedModule module, Type type) {
    return Words.clip(module.print(type), 160);
  }
}
