/** Rules on doc comments and the README. */
@NullMarked
package dev.elmfix.rules.docs;

import org.jspecify.annotations.NullMarked;
