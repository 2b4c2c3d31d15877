/** One project's imports and their cycles. */
@NullMarked
package dev.elmfix.rules.structure.imports;

import org.jspecify.annotations.NullMarked;
