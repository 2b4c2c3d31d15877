/** Edits by node that keep comments and layout; new code, with its names and imports. */
@NullMarked
package dev.elmfix.edit;

import org.jspecify.annotations.NullMarked;
