/** Checks a tree, compares two, and plans fixes as commits. */
@NullMarked
package dev.elmfix.engine;

import org.jspecify.annotations.NullMarked;
