package dev.elmfix.rule;

import dev.elmfix.syntax.Span;

/**
 * Replaces a span of a file. Line breaks in the text are adapted to the file's when it is applied.
 */
public record Edit(String path, Span span, String text) {}
