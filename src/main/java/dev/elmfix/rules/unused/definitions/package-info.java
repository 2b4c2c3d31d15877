/** Unused imports, declarations and lets, and how to remove what is unused. */
@NullMarked
package dev.elmfix.rules.unused.definitions;

import org.jspecify.annotations.NullMarked;
