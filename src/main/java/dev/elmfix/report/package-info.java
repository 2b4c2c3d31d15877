/** Findings as text, JSON, SARIF, Markdown, annotations and patches. */
@NullMarked
package dev.elmfix.report;

import org.jspecify.annotations.NullMarked;
