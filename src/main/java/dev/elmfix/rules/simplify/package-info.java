/** Simplify and teams' own rewrites, on one matcher. */
@NullMarked
package dev.elmfix.rules.simplify;

import org.jspecify.annotations.NullMarked;
