/** The findings of any elm-review rule, read from its JSON report. */
@NullMarked
package dev.elmfix.rules.reported;

import org.jspecify.annotations.NullMarked;
