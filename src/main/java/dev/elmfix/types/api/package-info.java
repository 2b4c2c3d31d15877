/** A package's API, and how a change to it counts in the package's version. */
@NullMarked
package dev.elmfix.types.api;

import org.jspecify.annotations.NullMarked;
