/** Talks to GitHub: REST, GraphQL and git. */
@NullMarked
package dev.elmfix.github.api;

import org.jspecify.annotations.NullMarked;
