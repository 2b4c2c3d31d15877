/** Simplifications that take code, since no single pattern describes them. */
@NullMarked
package dev.elmfix.rules.simplify.checks;

import org.jspecify.annotations.NullMarked;
