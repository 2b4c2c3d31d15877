package dev.elmfix.support;

/**
 * Ends work whose result nobody wants any more; see {@link Parallel#unless}. It is an error so that
 * code which catches a rule's crash, or bad input, lets it pass.
 */
public final class Cancelled extends Error {
  Cancelled() {
    super(null, null, false, false);
  }
}
