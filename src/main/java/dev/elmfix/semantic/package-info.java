/** What each name refers to, and who refers to each definition. */
@NullMarked
package dev.elmfix.semantic;

import org.jspecify.annotations.NullMarked;
