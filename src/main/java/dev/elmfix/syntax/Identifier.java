package dev.elmfix.syntax;

/** A name where it is declared or listed, or a record field. It needs no resolving. */
public record Identifier(String text, Span span) implements Node {}
