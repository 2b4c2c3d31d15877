/** Reads the links and headings of documentation. */
@NullMarked
package dev.elmfix.rules.docs.markdown;

import org.jspecify.annotations.NullMarked;
