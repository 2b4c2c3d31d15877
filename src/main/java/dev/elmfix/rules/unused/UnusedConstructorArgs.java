package dev.elmfix.rules.unused;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.rules.unused.constructors.PhantomTypes;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.InspectedTypes;
import dev.elmfix.types.Inspector;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reports arguments of constructors that nothing reads. */
final class UnusedConstructorArgs implements ProjectRule {
  private static final Function<ResolvedModule, Map<Symbol, BitSet>> READS =
      UnusedConstructorArgs::reads;

  @Override
  public Description description() {
    return new Description(
        "NoUnused.CustomTypeConstructorArgs",
        "Finds arguments of constructors that are stored but never read.",
        """
        Data that is only ever matched with `_` is carried around for nothing, or was meant to be \
        shown. `==`, `List.member`, `Debug.toString` and the like read every argument, so a type \
        whose values may reach one of them, also through generic helpers, is left alone, as is `Never`.""",
        "",
        """
        type Msg = Saved Int

        update (Saved _) = "Saved"

        main = update (Saved 200)""",
        """
        type Msg = Saved

        update Saved = "Saved"

        main = update Saved""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {

    for (ResolvedModule module : codebase.editableModules()) {
      for (Declaration declaration : module.syntax().declarations()) {
        for (Declaration.Variant variant :
            declaration instanceof Declaration.CustomType type
                ? type.variants()
                : List.<Declaration.Variant>of()) {
          if (!variant.arguments().isEmpty()) {
            check(codebase, module, declaration, variant, findings);
          }
        }
      }
    }
  }

  private static void check(
      Codebase codebase,
      ResolvedModule module,
      Declaration type,
      Declaration.Variant variant,
      Findings findings) {
    Symbol constructor = Symbol.of(module.module(), Symbol.Kind.CONSTRUCTOR, variant.name().text());
    if (codebase.usersOf(constructor).isEmpty()
        && PhantomTypes.isMarker(codebase, Symbol.of(module.module(), type), List.of())) {
      return;
    }
    BitSet read = new BitSet();
    for (ResolvedModule user : codebase.usersOf(constructor)) {
      read.or(user.cached(READS).getOrDefault(constructor, read));
    }
    for (int index = read.nextClearBit(0);
        index < variant.arguments().size();
        index = read.nextClearBit(index + 1)) {
      TypeExpr argument = variant.arguments().get(index);
      // `()` pads a variant to the shape of the others, which is faster, and holds no data.
      boolean isEmpty = argument.bare() instanceof TypeExpr.Tuple unit && unit.items().isEmpty();
      boolean isItself =
          argument.bare() instanceof TypeExpr.Named named
              && named.name().written().equals(type.name().text())
              && codebase.usersOf(constructor).isEmpty();
      if (!isEmpty
          && !isItself
          && !codebase.isPublic(constructor)
          && !PhantomTypes.isNever(codebase, module, argument)
          && !isReadAsAWhole(codebase, Symbol.of(module.module(), type))) {
        String which = variant.arguments().size() == 1 ? "The argument" : "Argument " + (index + 1);
        findings
            .add(module, argument, which + " of `" + constructor.name() + "` is never read")
            .subject(constructor.name() + " " + headOf(argument))
            .details(
                "No pattern takes it out, so it is stored for nothing.",
                "Use it where `" + constructor.name() + "` is matched, or remove it from the type.")
            .about(constructor);
      }
    }
  }

  private static boolean isReadAsAWhole(Codebase codebase, Symbol type) {
    InspectedTypes inspected = InspectedTypes.of(codebase);
    return inspected.reaches(type, Inspector.EQUALITY)
        || inspected.reaches(type, Inspector.PACKAGE_EQUALITY)
        || inspected.reaches(type, Inspector.DEBUG_TO_STRING);
  }

  /** Identifies an argument by its type, since its position changes when another is added. */
  private static String headOf(TypeExpr argument) {
    return argument.bare() instanceof TypeExpr.Named named ? named.name().text() : "";
  }

  /** For each constructor, the arguments that some pattern matches with more than {@code _}. */
  private static Map<Symbol, BitSet> reads(ResolvedModule module) {
    Map<Symbol, BitSet> reads = new HashMap<>();
    Consumer<Pattern> visitor =
        part -> {
          if (part instanceof Pattern.Constructor constructor) {
            for (int index = 0; index < constructor.arguments().size(); index++) {
              if (!(constructor.arguments().get(index).bare() instanceof Pattern.Wildcard)) {
                for (Symbol symbol : module.candidates(constructor.name())) {
                  reads.computeIfAbsent(symbol, any -> new BitSet()).set(index);
                }
              }
            }
          }
        };
    for (Pattern pattern : SyntaxIndex.of(module).patterns()) {
      pattern.walk(visitor);
    }
    return reads;
  }
}
