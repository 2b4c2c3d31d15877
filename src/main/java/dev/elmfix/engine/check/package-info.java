/** Runs the rules on one tree. */
@NullMarked
package dev.elmfix.engine.check;

import org.jspecify.annotations.NullMarked;
