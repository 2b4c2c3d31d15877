/** Writes a module of record setters. */
@NullMarked
package dev.elmfix.generate.setters;

import org.jspecify.annotations.NullMarked;
