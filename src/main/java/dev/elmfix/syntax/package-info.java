/** Turns Elm text into an immutable tree with spans and comments. */
@NullMarked
package dev.elmfix.syntax;

import org.jspecify.annotations.NullMarked;
