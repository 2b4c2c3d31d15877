/** Expressions as terms, and the patterns that match them however they are written. */
@NullMarked
package dev.elmfix.match;

import org.jspecify.annotations.NullMarked;
