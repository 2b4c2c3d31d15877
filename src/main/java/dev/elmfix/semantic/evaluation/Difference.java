package dev.elmfix.semantic.evaluation;

/**
 * A way in which an edit may change what a program does.
 *
 * @param reason one or two sentences
 * @param isIntended whether the code was most likely written as it is to avoid just this
 */
public record Difference(String reason, boolean isIntended) {}
