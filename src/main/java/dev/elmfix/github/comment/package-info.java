/** Reads and writes the text of comments. Nothing here makes a request. */
@NullMarked
package dev.elmfix.github.comment;

import org.jspecify.annotations.NullMarked;
