package dev.elmfix.types.api;

/**
 * One thing that was added to a package's API, changed in it or removed from it.
 *
 * @param name empty for a whole module
 * @param before its declaration in the base, on one line; empty if it is new
 * @param after its declaration in the head; empty if it is gone
 */
public record ApiChange(String module, String name, String before, String after) {
  /** What happened to it. */
  public enum Kind {
    ADDED,
    CHANGED,
    REMOVED
  }

  public Kind kind() {
    return before.isEmpty() ? Kind.ADDED : after.isEmpty() ? Kind.REMOVED : Kind.CHANGED;
  }

  public Magnitude magnitude() {
    return kind() == Kind.ADDED ? Magnitude.MINOR : Magnitude.MAJOR;
  }
}
