/**
 * Writes Elm code and descriptions from a project's types: record setters, type structures,
 * fuzzers.
 */
@NullMarked
package dev.elmfix.generate;

import org.jspecify.annotations.NullMarked;
