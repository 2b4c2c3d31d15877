/** Reads elm-review's ReviewConfig.elm, suppressions and JSON reports, without running Elm. */
@NullMarked
package dev.elmfix.config.elmreview;

import org.jspecify.annotations.NullMarked;
