/** Writes the annotation that the author of a definition would have written. */
@NullMarked
package dev.elmfix.rules.style.annotations;

import org.jspecify.annotations.NullMarked;
