/** Writes fuzzers, round-trip tests and descriptions of types. */
@NullMarked
package dev.elmfix.generate.fuzzers;

import org.jspecify.annotations.NullMarked;
