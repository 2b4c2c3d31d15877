/** What a rule is, and what it reports. */
@NullMarked
package dev.elmfix.lint;

import org.jspecify.annotations.NullMarked;
