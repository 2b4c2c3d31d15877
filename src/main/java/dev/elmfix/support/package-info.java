/** Small tools that know nothing of Elm. */
@NullMarked
package dev.elmfix.support;

import org.jspecify.annotations.NullMarked;
