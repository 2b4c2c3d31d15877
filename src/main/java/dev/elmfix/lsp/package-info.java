/** The language server: the protocol, and nothing else, over a live session. */
@NullMarked
package dev.elmfix.lsp;

import org.jspecify.annotations.NullMarked;
