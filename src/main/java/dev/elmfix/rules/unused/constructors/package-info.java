/** Whether a constructor is built or its arguments are read, and how to remove one. */
@NullMarked
package dev.elmfix.rules.unused.constructors;

import org.jspecify.annotations.NullMarked;
