/** The commands: wiring only. */
@NullMarked
package dev.elmfix.cli;

import org.jspecify.annotations.NullMarked;
