/** What the Actions runner gives a step, and what it takes back. */
@NullMarked
package dev.elmfix.github.actions;

import org.jspecify.annotations.NullMarked;
