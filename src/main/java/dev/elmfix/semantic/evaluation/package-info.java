/**
 * When Elm code runs, and what running it can do besides giving a value. {@link
 * dev.elmfix.semantic.evaluation.BehaviourCheck} holds two versions of a definition against it.
 */
@NullMarked
package dev.elmfix.semantic.evaluation;

import org.jspecify.annotations.NullMarked;
