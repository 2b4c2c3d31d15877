/**
 * The types of an Elm program, inferred as the compiler infers them. Start at {@link
 * dev.elmfix.types.TypedModule}.
 */
@NullMarked
package dev.elmfix.types;

import org.jspecify.annotations.NullMarked;
