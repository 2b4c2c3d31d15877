/** Applies and verifies fixes in memory. */
@NullMarked
package dev.elmfix.engine.fix;

import org.jspecify.annotations.NullMarked;
