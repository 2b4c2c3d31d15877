/** Questions about code that the style rules ask. */
@NullMarked
package dev.elmfix.rules.style.queries;

import org.jspecify.annotations.NullMarked;
