package dev.elmfix.rules.simplify;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import dev.elmfix.lint.TypedRule;
import dev.elmfix.match.CodeReader;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.types.TypedModule;
import java.util.List;
import java.util.Set;

/** Reports expressions that have a simpler form. */
public record Simplify(boolean expectsNaN, Set<String> ignoredTypes) implements TypedRule {
  private static final Option EXPECT_NAN =
      new Option(
          "expectNaN",
          Option.Type.FLAG,
          "Leave alone code whose simpler form differs if a number is NaN.");
  private static final Option IGNORED_TYPES =
      new Option(
          "ignoreCaseOfForTypes",
          Option.Type.NAMES,
          "Types of packages, such as `Maybe.Maybe`, for which a `case` may have one result in every branch.");

  public Simplify() {
    this(false, Set.of());
  }

  @Override
  public List<Option> options() {
    return List.of(EXPECT_NAN, IGNORED_TYPES);
  }

  @Override
  public Rule with(Option.Values values) {
    return new Simplify(values.flag(EXPECT_NAN), Set.copyOf(values.names(IGNORED_TYPES)));
  }

  @Override
  public Description description() {
    return new Description(
        "Simplify",
        "Reports expressions that can be written more simply.",
        "Simpler code is quicker to read and often to run, and a test that cannot fail or a step that"
            + " does nothing is often a slip. The rule knows the laws of elm/core and of the common"
            + " parts of elm/json, elm/random, elm/html, elm/parser and elm-test, however a call is"
            + " imported, piped or composed. It leaves alone code whose simpler form would lose a"
            + " `Debug.log`, a `case` that lists the project's own variants, and benchmarks, which"
            + " compare spellings on purpose.",
        "Writes the simpler form, keeping pipelines and comments. The fix is unsafe where a random"
            + " seed or the order of evaluation could tell the two forms apart, or NaN, -0 or rounding"
            + " could and the types allow a Float.",
        """
        names teams =
            teams
                |> List.map .members
                |> List.concat""",
        """
        names teams =
            teams
                |> List.concatMap .members""");
  }

  @Override
  public boolean isOnlyStyle() {
    return true;
  }

  @Override
  public void check(TypedModule typed, Findings findings) {
    ResolvedModule module = typed.resolved();
    if (module.module().isBenchmark()) {
      return;
    }
    CodeReader reader = new CodeReader(module);
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        new Simplifier(typed, reader.names, this, findings).walk(reader.read(value.body()));
      }
    }
  }
}
