package dev.elmfix.semantic.evaluation;

/**
 * What becomes of an expression's value, should it be a function.
 *
 * @param applied how many arguments it is surely given on the spot
 * @param lent how many it may be given by a function that then forgets it
 * @param delay how much later than its making it is otherwise called
 * @param mayBeKept whether the project's own code may get hold of it
 */
record Fate(int applied, int lent, int delay, boolean mayBeKept) {
  static final Fate UNKNOWN = new Fate(0, 0, 1, true);

  /** It goes to a runtime, such as Browser's or elm-test's, which never hands it back. */
  static final Fate HANDED_OVER = new Fate(0, 0, 1, false);

  static Fate appliedTo(int arguments) {
    return arguments == 0 ? UNKNOWN : new Fate(arguments, 0, 1, true);
  }

  static Fate of(Callback callback) {
    return switch (callback.timing()) {
      case SURELY -> appliedTo(callback.arguments());
      case PERHAPS -> new Fate(0, callback.arguments(), 1, false);
      case ONCE_COMPLETE -> HANDED_OVER;
      // One step more than any other function, so that `succeed >> andThen f` differs from `f`.
      case LATER -> new Fate(0, 0, 2, false);
    };
  }
}
