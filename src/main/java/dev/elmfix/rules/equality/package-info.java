/** The rules about {@code ==} on values that cannot be compared well. */
@NullMarked
package dev.elmfix.rules.equality;

import org.jspecify.annotations.NullMarked;
