/** Reviews pull requests and answers commands, as a GitHub Action. */
@NullMarked
package dev.elmfix.github;

import org.jspecify.annotations.NullMarked;
