/** Commits as trees, and the user's own repository. */
@NullMarked
package dev.elmfix.git;

import org.jspecify.annotations.NullMarked;
