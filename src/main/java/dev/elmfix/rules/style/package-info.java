/** Rules on how code is written, and repairs of small slips. */
@NullMarked
package dev.elmfix.rules.style;

import org.jspecify.annotations.NullMarked;
