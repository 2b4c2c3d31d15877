package dev.elmfix.project;

/**
 * An elm.json that describes no project.
 *
 * @param fault what is wrong, as a sentence
 * @param offset where in the content that is
 */
public record BrokenElmJson(String path, String content, String fault, int offset) {}
