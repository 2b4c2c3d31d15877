/** Rules on recursion, and on how hard a function is to follow. */
@NullMarked
package dev.elmfix.rules.complexity;

import org.jspecify.annotations.NullMarked;
