/** The rule that stands in for the compiler. */
@NullMarked
package dev.elmfix.rules.compiler;

import org.jspecify.annotations.NullMarked;
