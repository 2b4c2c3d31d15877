/** Runs Elm code before and after elm-fix has fixed it, and reports where the two differ. */
@NullMarked
package dev.elmfix.evaluate;

import org.jspecify.annotations.NullMarked;
