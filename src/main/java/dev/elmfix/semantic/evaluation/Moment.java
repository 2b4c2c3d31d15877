package dev.elmfix.semantic.evaluation;

import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * When a piece of a top-level definition is evaluated. Elm is strict, so only a function's body, a
 * branch and the right side of {@code &&} or {@code ||} wait.
 *
 * @param waits how many things must happen first, counted from the program's start
 * @param closures how many of those are calls of functions around it
 * @param mayBeKept whether it is in a closure that the project's own code may get hold of
 * @param isDead whether it is written so that it never runs
 * @param cause what makes this moment differ from its parent, where that is worth knowing
 */
record Moment(
    @Nullable Moment parent,
    int waits,
    int closures,
    boolean mayBeKept,
    boolean isDead,
    @Nullable Cause cause) {
  static final Moment START = new Moment(null, 0, 0, false, false, null);

  sealed interface Cause {}

  /** It runs if a pattern matches. */
  record Matching(Pattern pattern) implements Cause {}

  /** It is a function that a call or a composition runs, as often as its other parts say. */
  record RunBy(Expr whole, Expr part) implements Cause {}

  Moment inBranch(boolean isOpen, boolean isNeverTaken, @Nullable Cause why) {
    return new Moment(
        this, waits + (isOpen ? 1 : 0), closures, mayBeKept, isDead || isNeverTaken, why);
  }

  Moment inClosure(int moreWaits, boolean isKept, boolean isNeverCalled) {
    return new Moment(
        this, waits + moreWaits, closures + 1, mayBeKept || isKept, isDead || isNeverCalled, null);
  }

  Moment runBy(Expr whole, Expr part) {
    return new Moment(this, waits, closures, mayBeKept, isDead, new RunBy(whole, part));
  }
}
