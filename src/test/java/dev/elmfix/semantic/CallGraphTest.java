package dev.elmfix.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CallGraphTest {
  private static final String CODE =
      """
      import Parity
      top = Parity.even 2
      alone = 1
      module Parity exposing (even)
      even n = if isZero n then True else odd n
      odd n = even (negate n)
      isZero _ = True
      """;
  private static final Symbol TOP = Resolved.value("Api", "top");
  private static final Symbol EVEN = Resolved.value("Parity", "even");
  private static final Symbol ODD = Resolved.value("Parity", "odd");
  private static final Symbol IS_ZERO = Resolved.value("Parity", "isZero");

  private final CallGraph graph = Resolved.codebase(CODE).callGraph();

  @Test
  void calleesAreValuesOfTheProjectAndOfPackages() {
    assertThat(graph.callees(ODD))
        .map(Symbol::qualifiedName)
        .containsExactlyInAnyOrder("Parity.even", "Basics.negate");
    assertThat(graph.callees(IS_ZERO)).isEmpty();
  }

  @Test
  void callersAreFollowedAcrossModules() {
    assertThat(graph.leadingTo(List.of(IS_ZERO)))
        .containsExactlyInAnyOrder(IS_ZERO, EVEN, ODD, TOP);
  }

  @Test
  void calleesComeBeforeTheirCallers() {
    assertThat(graph.inDependencyOrder(List.of(TOP)))
        .filteredOn(group -> group.get(0).isOwn())
        .map(Set::copyOf)
        .containsExactly(Set.of(IS_ZERO), Set.of(EVEN, ODD), Set.of(TOP));
  }
}
