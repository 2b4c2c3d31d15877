/** What NoUnused.Exports needs to tell production code from the rest. */
@NullMarked
package dev.elmfix.rules.unused.exports;

import org.jspecify.annotations.NullMarked;
