package dev.elmfix.lint;

/**
 * A rule's name, and the text that {@code explain} and docs/rules.md are made from, in Markdown.
 *
 * @param finds one sentence
 * @param why why it matters, and what it leaves alone
 * @param fix what the fix does; empty if there is none
 * @param before code that is reported
 * @param after the same code when it is right
 */
public record Description(
    String name, String finds, String why, String fix, String before, String after) {}
