/** Reads commits from the server over git, fetching no more than is read. */
@NullMarked
package dev.elmfix.github.fetch;

import org.jspecify.annotations.NullMarked;
