/** Prints pieces of a module as elm-format 0.8.8 would, so that clean code stays clean. */
@NullMarked
package dev.elmfix.format;

import org.jspecify.annotations.NullMarked;
