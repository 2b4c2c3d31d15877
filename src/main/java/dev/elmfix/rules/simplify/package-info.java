/** The rule Simplify, which tries the laws and then the checks. */
@NullMarked
package dev.elmfix.rules.simplify;

import org.jspecify.annotations.NullMarked;
