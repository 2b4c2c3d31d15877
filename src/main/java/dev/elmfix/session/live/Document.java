package dev.elmfix.session.live;

/** A file that is open in an editor, whose text counts in place of the one on disk. */
public record Document(String text, int version) {}
