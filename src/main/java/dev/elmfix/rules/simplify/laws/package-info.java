/** Simplifications that are one line of a table. */
@NullMarked
package dev.elmfix.rules.simplify.laws;

import org.jspecify.annotations.NullMarked;
