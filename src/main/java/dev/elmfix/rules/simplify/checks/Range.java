package dev.elmfix.rules.simplify.checks;

/**
 * The values that a number can have.
 *
 * @param mayBeNaN whether it can be NaN besides
 */
record Range(double low, double high, boolean mayBeNaN) {
  static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  static Range exactly(double value) {
    return new Range(value, value, !Double.isFinite(value));
  }

  static Range atLeast(double low) {
    return new Range(low, Double.POSITIVE_INFINITY, false);
  }

  static Range between(double low, double high) {
    return new Range(low, high, false);
  }

  boolean isExact() {
    return low == high;
  }

  Range negated() {
    return new Range(-high, -low, mayBeNaN);
  }

  Range plus(Range other) {
    return with(other, low + other.low, high + other.high);
  }

  Range minus(Range other) {
    return plus(other.negated());
  }

  Range times(Range other) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double left : new double[] {low, high}) {
      for (double right : new double[] {other.low, other.high}) {
        // An infinite bound stands for "any size", and zero times that is zero.
        double product = left == 0 || right == 0 ? 0 : left * right;
        least = Math.min(least, product);
        most = Math.max(most, product);
      }
    }
    return with(other, least, most);
  }

  Range min(Range other) {
    return with(other, Math.min(low, other.low), Math.min(high, other.high));
  }

  Range max(Range other) {
    return with(other, Math.max(low, other.low), Math.max(high, other.high));
  }

  /** The range of a number that is in either. */
  Range or(Range other) {
    return with(other, Math.min(low, other.low), Math.max(high, other.high));
  }

  /** This Int as a number of items, for which anything negative is none. */
  Range asCount() {
    return between(Math.max(0, low), Math.max(0, high));
  }

  private Range with(Range other, double least, double most) {
    boolean overflows = !(least < Double.POSITIVE_INFINITY && most > Double.NEGATIVE_INFINITY);
    return overflows ? ANY : new Range(least, most, mayBeNaN || other.mayBeNaN);
  }
}
