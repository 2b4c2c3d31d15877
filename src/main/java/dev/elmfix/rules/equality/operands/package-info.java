/** What the operands of a comparison are made of. */
@NullMarked
package dev.elmfix.rules.equality.operands;

import org.jspecify.annotations.NullMarked;
