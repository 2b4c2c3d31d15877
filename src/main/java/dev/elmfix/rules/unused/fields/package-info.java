/** Which record fields are read, by their types, and how to remove one. */
@NullMarked
package dev.elmfix.rules.unused.fields;

import org.jspecify.annotations.NullMarked;
