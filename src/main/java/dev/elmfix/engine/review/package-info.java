/** Compares a base with a head, to find what a change caused. */
@NullMarked
package dev.elmfix.engine.review;

import org.jspecify.annotations.NullMarked;
