/** Talks to GitHub's REST and GraphQL APIs. */
@NullMarked
package dev.elmfix.github.api;

import org.jspecify.annotations.NullMarked;
