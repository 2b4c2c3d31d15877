package dev.elmfix.project;

/**
 * Something that was withheld or skipped, and why, in full sentences.
 *
 * @param path the file that it concerns
 */
public record Notice(String path, String message) {}
