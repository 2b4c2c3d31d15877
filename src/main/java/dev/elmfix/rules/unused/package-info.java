/** The NoUnused family: dead code and its removal. */
@NullMarked
package dev.elmfix.rules.unused;

import org.jspecify.annotations.NullMarked;
