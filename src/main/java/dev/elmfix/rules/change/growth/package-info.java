/** Which types a change added to, renames aside, and where that may matter. */
@NullMarked
package dev.elmfix.rules.change.growth;

import org.jspecify.annotations.NullMarked;
