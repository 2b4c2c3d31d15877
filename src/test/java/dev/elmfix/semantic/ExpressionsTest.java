package dev.elmfix.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.syntax.Name;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What can be asked about the expressions of one module. */
class ExpressionsTest {
  @Test
  void parentsLeadUpToTheBodyOfADefinition() {
    ResolvedModule module = Resolved.module("wrapped = [ Just (not True) ]");
    Name name =
        module
            .usesOf(new Symbol(Symbol.Kind.CONSTRUCTOR, Symbol.CORE, "Basics", "True"))
            .get(0)
            .name();
    assertThat(Parents.around(module, name))
        .map(module.text()::slice)
        .containsExactly(
            "True", "not True", "(not True)", "Just (not True)", "[ Just (not True) ]");
    assertThat(Parents.of(module, Resolved.body(module, "wrapped"))).isNull();
  }

  @Test
  void debugIsFoundOnlyInPlace() {
    Codebase codebase =
        Resolved.codebase(
            """
        import Loud
        direct = Debug.log "" 1
        near = direct
        far = Loud.todo
        quiet = 1
        module Loud exposing (todo)
        todo = Debug.todo ""
        """);
    ResolvedModule module = codebase.module("src/Api.elm").orElseThrow();
    List<String> names = List.of("direct", "near", "far", "quiet");
    assertThat(names)
        .filteredOn(name -> DebugCalls.isIn(module, Resolved.body(module, name)))
        .containsExactly("direct");
  }

  @Test
  void aPipeGivesTheLastArgument() {
    ResolvedModule module = Resolved.module("clamped = 3 |> clamp 1 2");
    Name clamp =
        module.usesOf(new Symbol(Symbol.Kind.VALUE, Symbol.CORE, "Basics", "clamp")).get(0).name();
    assertThat(CallSites.of(module).argumentsOf(clamp))
        .map(argument -> module.text().slice(argument.value()))
        .containsExactly("1", "2", "3");
  }

  @Test
  void theIndexHasEachFunctionUnderItsOwner() {
    ResolvedModule module =
        Resolved.module(
            """
        outer = let inner ( a, _ ) = a in inner
        other b = b
        """);
    SyntaxIndex index = SyntaxIndex.of(module);
    assertThat(index.functionsIn(module.declaration("outer").orElseThrow()))
        .map(function -> function.name().text())
        .containsExactly("outer", "inner");
    assertThat(index.patterns()).map(module.text()::slice).containsExactly("( a, _ )", "b");
  }

  @Test
  void aCaseCanMissAValueOrHaveABranchTooMany() {
    ResolvedModule module =
        Resolved.module(
            """
        short m =
            case m of
                Just _ -> 1
        long m =
            case m of
                Just _ -> 1
                Nothing -> 2
                _ -> 3
        """);
    List<CaseCoverage> cases =
        SyntaxIndex.of(module).cases().stream()
            .map(match -> CaseCoverage.of(module, match, Set.of()).orElseThrow())
            .toList();
    assertThat(cases.get(0).missing()).isPresent();
    assertThat(cases.get(1).isReachable(1)).isTrue();
    assertThat(cases.get(1).isReachable(2)).isFalse();
  }
}
