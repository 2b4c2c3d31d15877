package dev.elmfix.project;

import java.util.Set;

/**
 * A module that something outside the project's imports uses.
 *
 * @param reason completes "It is an entry point because …"
 * @param names the names that are used; none means all that the module exposes
 */
public record EntryPoint(ElmModule module, Kind kind, String reason, Set<String> names) {
  static final String CONFIGURED = "`entryPoints` in elm-fix.json names it";

  /** Who the outside user is. */
  public enum Kind {
    MAIN,
    PACKAGE_API,
    TEST,
    /** A framework, a tool or the configuration. */
    HOOK,
    /** Nothing is known to use it, but something may. */
    UNCERTAIN
  }

  static EntryPoint uncertain(ElmModule module, String reason) {
    return new EntryPoint(module, Kind.UNCERTAIN, reason, Set.of());
  }

  public boolean isConfigured() {
    return reason.equals(CONFIGURED);
  }

  public boolean usesEverything() {
    return names.isEmpty();
  }
}
