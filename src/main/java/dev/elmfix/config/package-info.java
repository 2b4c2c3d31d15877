/** Turns elm-fix.json, or elm-review's configuration, into a list of rules. */
@NullMarked
package dev.elmfix.config;

import org.jspecify.annotations.NullMarked;
