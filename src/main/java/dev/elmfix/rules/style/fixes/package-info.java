/** The larger fixes of the style rules. */
@NullMarked
package dev.elmfix.rules.style.fixes;

import org.jspecify.annotations.NullMarked;
