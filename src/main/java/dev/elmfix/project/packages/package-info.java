/** Where packages are looked up, and what they expose. */
@NullMarked
package dev.elmfix.project.packages;

import org.jspecify.annotations.NullMarked;
