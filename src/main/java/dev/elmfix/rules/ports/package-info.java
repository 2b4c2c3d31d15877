/** Rules on ports. */
@NullMarked
package dev.elmfix.rules.ports;

import org.jspecify.annotations.NullMarked;
