/** Where files come from: a folder, or edits laid over another tree. */
@NullMarked
package dev.elmfix.source;

import org.jspecify.annotations.NullMarked;
