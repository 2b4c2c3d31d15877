package dev.elmfix.types;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnificationTest {
  private static final Type A = new Type.Variable("a");
  private static final Type INT = CoreTypes.INT.of();
  private static final Type BOOL = CoreTypes.BOOL.of();

  private final Unification types = new Unification();

  @Test
  void respectsConstraints() {
    Type comparable = new Type.Variable("comparable");
    assertThat(types.fits(types.instance(comparable), CoreTypes.LIST.of(BOOL))).isFalse();
    assertThat(types.fits(types.instance(comparable), CoreTypes.LIST.of(INT))).isTrue();
  }

  @Test
  void learnsFromSuccessOnly() {
    assertThat(types.fits(new Type.Arrow(A, INT), new Type.Arrow(BOOL, BOOL))).isFalse();
    assertThat(types.fits(A, INT)).isTrue();
    assertThat(types.fits(A, BOOL)).isFalse();
    assertThat(types.solved(CoreTypes.MAYBE.of(A))).isEqualTo(CoreTypes.MAYBE.of(INT));
  }

  @Test
  void refusesATypeThatContainsItself() {
    assertThat(types.fits(A, CoreTypes.LIST.of(A))).isFalse();
  }
}
