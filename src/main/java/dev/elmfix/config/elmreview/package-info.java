/** Reads elm-review's ReviewConfig.elm and suppressions, without running Elm. */
@NullMarked
package dev.elmfix.config.elmreview;

import org.jspecify.annotations.NullMarked;
