/** Results as text, JSON, SARIF, Markdown and annotations. */
@NullMarked
package dev.elmfix.report;

import org.jspecify.annotations.NullMarked;
