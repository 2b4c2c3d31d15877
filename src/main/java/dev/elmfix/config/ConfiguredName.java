package dev.elmfix.config;

/**
 * A pattern or name in an elm-fix.json that is meant to match something.
 *
 * @param key the key that it stands under
 */
record ConfiguredName(Kind kind, String key, String text) {
  enum Kind {
    /** A pattern for files. */
    PATH,
    /** A pattern for the projects' own modules. */
    OWN_MODULE,
    /** A pattern for modules, those of packages too. */
    ANY_MODULE,
    /** A package, a module, or a type or value with its module. */
    NAME
  }
}
