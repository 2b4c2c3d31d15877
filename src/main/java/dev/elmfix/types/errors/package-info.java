/** Everything that the compiler would refuse, and which of it a change has added. */
@NullMarked
package dev.elmfix.types.errors;

import org.jspecify.annotations.NullMarked;
